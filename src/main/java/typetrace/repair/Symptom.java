package typetrace.repair;

import java.util.List;
import typetrace.syntax.Expr;
import typetrace.syntax.Span;
import typetrace.types.Constraint;
import typetrace.types.Type;

/**
 * How a definition failed, as far as that tells which changes are worth trying.
 *
 * @param blamed the expressions that the failing constraint is about, the likeliest first
 */
record Symptom(List<Span> blamed, Constraint failed) {
    /** Whether the failing constraint has a type constructor of this name. */
    boolean mentions(String name) {
        List<Type> types = failed instanceof Constraint.Equation equation
                ? List.of(equation.left(), equation.right())
                : List.of(((Constraint.Predicate) failed).type());
        boolean[] found = {false};
        types.forEach(type -> type.visit(
                part -> found[0] |= part instanceof Type.Con con && con.name().equals(name)));
        return found[0];
    }

    /** A class constraint does not say which argument gave the type that fails it. */
    boolean suspects(Expr argument) {
        return failed instanceof Constraint.Predicate || blamed.get(0).overlaps(argument.span());
    }

    /** Whether something that is no function was applied to this argument. */
    boolean isSurplus(Expr argument) {
        return suspects(argument)
                && failed instanceof Constraint.Equation equation
                && !equation.left().isArrow()
                && equation.right().isArrow();
    }
}
