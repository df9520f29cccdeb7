package typetrace.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern. Spans follow the convention of {@link Expr}. */
public sealed interface Pattern {
    Span span();

    record Wildcard(Span span) implements Pattern {}

    record Var(String name, Span span) implements Pattern {}

    /** Also a negative number, and OCaml's {@code 'a' .. 'z'}. */
    record Literal(Expr.Literal.Kind kind, Span span) implements Pattern {}

    /** Also infix, as in {@code x : xs}. OCaml's {@code Node (l, r)} has one argument, a tuple. */
    record Con(Name constructor, List<Pattern> arguments, Span span) implements Pattern {}

    record Tuple(List<Pattern> elements, Span span) implements Pattern {}

    record ListOf(List<Pattern> elements, Span span) implements Pattern {}

    /** Only Haskell names a constructor. */
    record Fields(@Nullable Name constructor, List<Field<Pattern>> fields, Span span) implements Pattern {}

    record As(Name name, Pattern pattern, Span span) implements Pattern {}

    record Lazy(Pattern pattern, Span span) implements Pattern {}

    record Or(Pattern left, Pattern right, Span span) implements Pattern {}

    record Annotated(Pattern pattern, TypeExpr type, Span span) implements Pattern {}

    /** OCaml's {@code exception p}, as an arm of a {@code match}. */
    record Raised(Pattern pattern, Span span) implements Pattern {}
}
