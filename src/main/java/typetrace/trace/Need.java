package typetrace.trace;

import org.jspecify.annotations.Nullable;
import typetrace.rules.Rule;
import typetrace.rules.Term;
import typetrace.types.Constraint;

/**
 * A constraint, with where it came from.
 *
 * @param requirement the part of the term's rule that asked for it; null if the term is a name, or if the constraint
 *     only ties the term to the type that was expected of it
 */
public record Need(Constraint constraint, Term term, Rule.@Nullable Requirement requirement) implements Step {

    public Need with(Constraint other) {
        return new Need(other, term, requirement);
    }
}
