package typetrace.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import typetrace.scope.Binder;
import typetrace.types.Constraint.Predicate;
import typetrace.types.Scheme;
import typetrace.types.Type;

/**
 * The left of a turnstile, as the kernel works it out for itself.
 *
 * @param quantified the variables that the enclosing definitions are polymorphic in
 */
record Assumptions(Map<Binder, Scheme> names, List<Predicate> given, Set<Type.Var> quantified) {
    static final Assumptions NONE = new Assumptions(Map.of(), List.of(), Set.of());

    Assumptions with(Binder binder, Scheme scheme) {
        Map<Binder, Scheme> more = new HashMap<>(names);
        more.put(binder, scheme);
        return new Assumptions(more, given, quantified);
    }

    Assumptions under(List<Type.Var> variables, List<Predicate> predicates) {
        return new Assumptions(
                names,
                Stream.concat(given.stream(), predicates.stream()).toList(),
                Stream.concat(quantified.stream(), variables.stream()).collect(Collectors.toSet()));
    }
}
