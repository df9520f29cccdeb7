package typetrace.syntax;

/** Stops work on an input that has a {@link Problem}. It is an answer and not a fault, so it has no stack trace. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public Rejection(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
