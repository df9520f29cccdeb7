package typetrace.syntax;

import java.util.List;

/** A written type with any explicit quantifier and class context: {@code ∀a. Eq a => a -> Bool}. */
public record TypeScheme(List<Name> quantified, List<Assertion> context, TypeExpr type, Span span) {

    /** {@code Eq a}. */
    public record Assertion(Name className, TypeExpr type) {}

    public static TypeScheme of(TypeExpr type) {
        return new TypeScheme(List.of(), List.of(), type, type.span());
    }
}
