package typetrace.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import typetrace.rules.Definition;
import typetrace.rules.Term;
import typetrace.scope.Variance;
import typetrace.types.Constraint;
import typetrace.types.Scheme;
import typetrace.types.Type;

/** The step from a definition's type to its scheme. */
final class Generalisation {
    private Generalisation() {}

    /** Solves, applies the solution to the type and the context, and quantifies what the context lacks. */
    static Scheme of(
            Type type,
            Definition definition,
            Collection<Constraint> constraints,
            Closure solution,
            Set<Type.Var> context,
            Desk desk) {
        Type solved = solution.resolve(type);
        List<Type.Var> quantified = new ArrayList<>(solved.variables());
        quantified.removeAll(context);
        if (definition.expansive()) {
            quantified.removeAll(
                    new Variance(desk.subject().elaboration().namespace().library()).dangerous(solved));
        }
        List<Constraint.Predicate> classes = desk.predicates().reduced(constraints, solution).stream()
                .filter(predicate -> predicate.variables().stream().anyMatch(quantified::contains))
                .toList();
        return new Scheme(quantified, classes, solved);
    }

    /** The variables of the signatures and annotations in a term, which no let within it can generalise. */
    static Set<Type.Var> fixedIn(Term term, Desk desk) {
        Set<Type.Var> fixed = new LinkedHashSet<>();
        Consumer<Type> collect = type -> desk.own(type).variables().stream()
                .filter(variable -> !variable.isPlaceholder() && !Closure.isUnknown(variable))
                .forEach(fixed::add);
        term.visit(part -> {
            if (part instanceof Term.Node node) {
                collect.accept(node.rule().result());
                node.rule()
                        .requirements()
                        .forEach(need -> need.constraint().variables().forEach(collect));
            }
        });
        return fixed;
    }
}
