package typetrace.course;

/**
 * A course's own form of a rule, as written. The premises have the types {@code t1}, {@code t2} and so on, and any
 * other variable is fresh.
 *
 * @param constraints equations between commas, or nothing
 */
public record RuleShape(String type, String constraints) {

    /** 2 for {@code t2} or {@code τ2}, and 0 for the name of a fresh variable. */
    public static int premiseNumber(String variable) {
        return variable.matches("'?[tτ]_?[1-9]") ? variable.charAt(variable.length() - 1) - '0' : 0;
    }
}
