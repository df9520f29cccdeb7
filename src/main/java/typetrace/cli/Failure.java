package typetrace.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import typetrace.engine.Guard;
import typetrace.syntax.Problem;
import typetrace.syntax.Rejection;
import typetrace.syntax.Source;

/** A problem with a named input. {@code source} is null where the input could not be read. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String name;
    private final transient @Nullable Source source;
    private final transient Problem problem;

    Failure(String name, @Nullable Source source, Problem problem) {
        super(problem.message(), null, false, false);
        this.name = name;
        this.source = source;
        this.problem = problem;
    }

    /** Reads an input and works on it. Whatever goes wrong in either is thrown as a failure of that input. */
    static <T> T attempt(Input input, Function<Source, T> work) {
        Source source = null;
        try {
            Source read = Guard.call(input::source);
            source = read;
            return Guard.call(() -> work.apply(read));
        } catch (Rejection rejection) {
            throw new Failure(input.name(), source, rejection.problem());
        }
    }

    String name() {
        return name;
    }

    @Nullable
    Source source() {
        return source;
    }

    Problem problem() {
        return problem;
    }

    int status() {
        return problem.kind().exitStatus();
    }

    int line() {
        return source == null ? 1 : source.line(problem.span().start());
    }

    int column() {
        return source == null ? 1 : source.column(problem.span().start());
    }
}
