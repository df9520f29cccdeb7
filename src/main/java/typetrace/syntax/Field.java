package typetrace.syntax;

/** {@code label = value} in a record, a record pattern or a record type. A pun repeats its label as the value. */
public record Field<T>(Name label, T value) {}
