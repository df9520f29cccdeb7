package typetrace.course;

/**
 * A course's own form of a rule, as written. The premises have the types {@code t1}, {@code t2} and so on, and any
 * other variable is fresh.
 *
 * @param constraints equations between commas, or nothing
 */
public record RuleShape(String type, String constraints) {}
