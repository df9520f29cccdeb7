package typetrace.check;

import java.util.List;
import java.util.Locale;

/**
 * What the checker makes of one submission.
 *
 * @param faults in line order
 * @param remarks sentences that change nothing of the outcome
 * @param steps the lines that were judged, in order; those that have no fault are right
 */
public record Verdict(Outcome outcome, List<Fault> faults, List<String> remarks, List<Integer> steps) {
    /** For work that could not be checked at all. */
    public static Verdict unreadable(int line, String message) {
        return new Verdict(Outcome.UNREADABLE, List.of(Fault.unreadable(line, message)), List.of(), List.of(line));
    }

    /** From best to worst. Work has the worst outcome of any of its lines. */
    public enum Outcome {
        CORRECT,
        INCOMPLETE,
        WRONG,
        UNREADABLE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public int exitStatus() {
            return this == CORRECT ? 0 : this == UNREADABLE ? 2 : 1;
        }
    }
}
