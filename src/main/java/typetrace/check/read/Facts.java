package typetrace.check.read;

import java.util.ArrayList;
import java.util.List;
import typetrace.types.Constraint;
import typetrace.types.Constraint.Equation;

/**
 * A set of constraints or a substitution as written, with its abbreviations expanded.
 *
 * @param bindings the members written as {@code a ↦ t}, each with its variable on the left
 * @param elided whether some of it is left out, as by {@code …} or {@code ?}
 */
public record Facts(List<Constraint> constraints, List<Equation> bindings, boolean elided) {
    public static final Facts NONE = new Facts(List.of(), List.of(), false);
    public static final Facts UNWRITTEN = new Facts(List.of(), List.of(), true);

    public List<Constraint> all() {
        List<Constraint> all = new ArrayList<>(constraints);
        all.addAll(bindings);
        return all;
    }
}
