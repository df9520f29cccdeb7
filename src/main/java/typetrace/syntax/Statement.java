package typetrace.syntax;

/** A line of a {@code do} block, a qualifier of a comprehension, or a guard. */
public sealed interface Statement {
    Span span();

    record Bind(Pattern pattern, Expr source, Span span) implements Statement {}

    record Let(Bindings bindings, Span span) implements Statement {}

    record Plain(Expr expression, Span span) implements Statement {}
}
