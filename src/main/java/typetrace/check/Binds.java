package typetrace.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import typetrace.check.Surroundings.Entry;
import typetrace.types.Constraint.Equation;
import typetrace.types.Scheme;
import typetrace.types.Type;

/**
 * The names that a rule adds to the context of a premise. Where the premise and the conclusion disagree on one's type,
 * either could be the slip, and the lines next to them decide.
 */
final class Binds {
    private Binds() {}

    /** Reads the types of parameters off the conclusion, even where the rest of its type is wrong. */
    static void learn(Closure naming, Type result, Type written) {
        if (!naming.follows(result, written) && result.isArrow() && written.isArrow()) {
            naming.follows(result.parts().get(0), written.parts().get(0));
            learn(naming, result.parts().get(1), written.parts().get(1));
        }
    }

    /** The context for a premise. {@code naming} has what the conclusion says of the rule's unknowns. */
    static Surroundings extend(
            Surroundings outer, Application.Slot slot, Application application, Closure naming, Desk desk) {
        Map<String, Scheme> visible = new LinkedHashMap<>();
        slot.binds.forEach(bound -> visible.put(bound.binder().name(), bound.scheme()));
        Surroundings inner = outer;
        for (Map.Entry<String, Scheme> bound : visible.entrySet()) {
            String name = bound.getKey();
            Scheme scheme = bound.getValue();
            Written premise = slot.written;
            Scheme written = premise == null ? null : premise.assumes(name).orElse(null);
            boolean agrees = written != null
                    && !scheme.isPolymorphic()
                    && !written.isPolymorphic()
                    && naming.follows(scheme.type(), written.type());
            Scheme expected = scheme.map(naming::resolve);
            if (premise == null || written == null || scheme.isPolymorphic()) {
                inner = inner.with(name, Entry.of(expected));
            } else if (agrees) {
                application.links.add(new Equation(scheme.type(), written.type()));
                inner = inner.with(name, Entry.of(written));
            } else if (!written.isPolymorphic() && isConclusionAtFault(premise, name, written, application.line)) {
                application.links.add(new Equation(scheme.type(), written.type()));
                inner = inner.with(name, Entry.of(written), Entry.of(expected));
            } else {
                application.links.add(new Equation(scheme.type(), expected.type()));
                inner = inner.with(name, Entry.of(expected));
            }
        }
        return inner;
    }

    private static boolean isConclusionAtFault(Written premise, String name, Scheme written, Written conclusion) {
        return !isContradicted(premise, name, written)
                && (!witnesses(premise, name).isEmpty() || !conclusion.isConfirmed());
    }

    /** Whether a line's own type and premises all have another type for a name than its context has. */
    static boolean isContradicted(Written line, String name, Scheme written) {
        List<Scheme> witnesses = witnesses(line, name);
        return !witnesses.isEmpty() && !witnesses.contains(written);
    }

    private static List<Scheme> witnesses(Written line, String name) {
        if (line.isUseOf(name)
                && line.assumes(name).filter(Scheme::isPolymorphic).isEmpty()) {
            return List.of(line.type);
        }
        return line.premises.stream()
                .flatMap(premise -> premise.assumes(name).stream())
                .toList();
    }
}
