package typetrace.exercise;

/** What a worksheet leaves for the student to write. */
public enum Hidden {
    TYPES,
    CONSTRAINTS,
    /** The names of the rules. */
    RULES
}
