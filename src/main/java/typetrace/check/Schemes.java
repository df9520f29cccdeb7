package typetrace.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import typetrace.types.Scheme;
import typetrace.types.Type;

/** Compares schemes. Their quantified variables count only by where they stand. */
final class Schemes {
    private Schemes() {}

    /** With placeholders for the quantified variables, numbered as they come, and none that the type lacks. */
    static Scheme closed(Scheme scheme) {
        if (!scheme.isPolymorphic()) {
            return scheme;
        }
        List<Type.Var> used = new ArrayList<>(variables(scheme));
        used.retainAll(scheme.variables());
        List<Type.Var> placeholders = IntStream.range(0, used.size())
                .mapToObj(i -> Type.Var.placeholder(i, used.get(i).name()))
                .toList();
        return new Scheme(used, scheme.predicates(), scheme.type()).over(placeholders);
    }

    private static Set<Type.Var> variables(Scheme scheme) {
        Set<Type.Var> variables = scheme.type().variables();
        scheme.predicates().forEach(predicate -> variables.addAll(predicate.variables()));
        return variables;
    }

    static Set<Type.Var> free(Scheme scheme) {
        Set<Type.Var> variables = variables(scheme);
        scheme.variables().forEach(variables::remove);
        return variables;
    }

    /** Quantifies every variable, as a signature does. */
    static Scheme generalised(Scheme scheme) {
        List<Type.Var> variables = new ArrayList<>(variables(scheme));
        variables.removeIf(Closure::isUnknown);
        return closed(new Scheme(variables, scheme.predicates(), scheme.type()));
    }

    static Scheme instance(Scheme scheme, Desk desk) {
        return scheme.at(
                scheme.variables().stream().map(variable -> desk.unknown()).toList());
    }

    /** Whether two schemes are the same, given some equations. A scheme that is not known is the same as any. */
    static boolean same(Scheme one, Scheme other, Closure known, Desk desk) {
        Scheme left = closed(one);
        Scheme right = closed(other);
        if (Closure.isUnknown(left.type()) || Closure.isUnknown(right.type())) {
            return true;
        }
        return known.follows(left.type(), right.type())
                && desk.predicates().allFollow(left.predicates(), right.predicates(), known)
                && desk.predicates().allFollow(right.predicates(), left.predicates(), known);
    }

    /** Whether one scheme is the other with its variables renamed, whatever either quantifies. */
    static boolean isVariant(Scheme one, Scheme other, Desk desk) {
        return isInstance(generalised(one), generalised(other), desk)
                && isInstance(generalised(other), generalised(one), desk);
    }

    /** Whether every type that the first scheme has, the second has too. */
    static boolean isInstance(Scheme special, Scheme general, Desk desk) {
        Closure choice = new Closure();
        Scheme instance = instance(general, desk);
        Scheme target = closed(special);
        return choice.follows(instance.type(), target.type())
                && desk.predicates().allFollow(instance.predicates(), target.predicates(), choice);
    }
}
