package typetrace.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import typetrace.syntax.Limits;
import typetrace.syntax.Span;
import typetrace.trace.Failure;
import typetrace.trace.Step;

/** Collects the steps of an inference as they run. When it is off, it keeps nothing. */
final class Recorder {
    /** A step that holds a large type counts as one step for each this many symbols, since it prints as many lines. */
    private static final int SYMBOLS_PER_STEP = 20;

    /** Unwinds the walkers when a step fails. */
    static final class Stuck extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Failure failure;

        private Stuck(Failure failure) {
            super(null, null, false, false);
            this.failure = failure;
        }

        Failure failure() {
            return failure;
        }
    }

    private final Deque<List<Step>> open = new ArrayDeque<>();
    private int count;

    boolean isOn() {
        return !open.isEmpty();
    }

    /** Records the work's steps, turning recording on for as long as it takes. */
    void into(List<Step> steps, Runnable work) {
        open.push(steps);
        try {
            work.run();
        } finally {
            open.pop();
        }
    }

    void add(Step step) {
        if (isOn()) {
            open.getFirst().add(step);
            count += 1 + symbols(step) / SYMBOLS_PER_STEP;
            if (count > Limits.TRACE_STEPS) {
                throw Limits.traceTooLong(Span.NONE);
            }
        }
    }

    private static int symbols(Step step) {
        if (step instanceof Step.Unify unify) {
            return unify.equation().left().size() + unify.equation().right().size();
        }
        if (step instanceof Step.Derivation derivation && derivation.type() != null) {
            return derivation.type().size();
        }
        return step instanceof Step.Instantiate use ? use.instance().type().size() : 0;
    }

    /** Starts a step that holds others. Each call is matched by {@link #end}, also when the step fails. */
    void begin() {
        if (isOn()) {
            open.push(new ArrayList<>());
        }
    }

    void end(Function<List<Step>, Step> whole) {
        if (isOn()) {
            add(whole.apply(List.copyOf(open.pop())));
        }
    }

    Stuck fail(Failure failure) {
        add(failure);
        return new Stuck(failure);
    }
}
