package typetrace.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import typetrace.check.Surroundings.Entry;
import typetrace.check.read.Assumptions;
import typetrace.scope.Binder;
import typetrace.scope.Entity;
import typetrace.support.English;
import typetrace.syntax.Name;
import typetrace.types.Scheme;

/** Checks that a line has the context that the lines below it call for. */
final class Contexts {
    private static final String HINT = "Compare this context with that of the conclusion that it is a premise of.";

    /** The context to go on with, and what was wrong with the one written. */
    record Outcome(Surroundings surroundings, @Nullable Fault fault) {}

    private final Desk desk;

    Contexts(Desk desk) {
        this.desk = desk;
    }

    Outcome check(Written line, Surroundings expected) {
        Optional<String> complaint = complaint(line, expected);
        if (complaint.isEmpty()) {
            return new Outcome(filledIn(expected, line), null);
        }
        Surroundings before = expected.before();
        if (before != null && complaint(line, before).isEmpty()) {
            return new Outcome(filledIn(before, line), null);
        }
        Map<String, Entry> written = new LinkedHashMap<>(line.context.elided() ? expected.entries() : Map.of());
        line.context.entries().forEach(entry -> written.put(entry.name(), Entry.of(entry.scheme())));
        return new Outcome(
                new Surroundings(written, expected.solved(), null).insteadOf(expected),
                Fault.Kind.WRONG_CONTEXT.at(line.line(), HINT, complaint.get()));
    }

    /** What was not known of a name is now as the line has it. */
    private static Surroundings filledIn(Surroundings expected, Written line) {
        Surroundings filled = expected;
        for (Assumptions.Entry written : line.context.entries()) {
            Entry entry = expected.entries().get(written.name());
            if (entry != null && entry.shown().type().variables().stream().anyMatch(Closure::isUnknown)) {
                Scheme scheme = line.assumes(written.name()).orElseThrow();
                filled = filled.with(written.name(), new Entry(scheme, scheme, entry.optional()));
            }
        }
        return filled;
    }

    private Optional<String> complaint(Written line, Surroundings expected) {
        Closure known = Closure.of(expected.solved());
        Map<String, List<Scheme>> written = new LinkedHashMap<>();
        line.context
                .entries()
                .forEach(entry -> written.computeIfAbsent(entry.name(), name -> new ArrayList<>())
                        .add(entry.scheme()));
        for (Map.Entry<String, List<Scheme>> assumed : written.entrySet()) {
            String name = assumed.getKey();
            Scheme last = assumed.getValue().get(assumed.getValue().size() - 1);
            Entry entry = expected.entries().get(name);
            if (entry == null && !isTopLevel(name, last)) {
                return Optional.of("The context has " + desk.code(name, last) + ", but no rule has added "
                        + English.code(Name.prefix(name))
                        + " to it here. A name is in the context only within its scope.");
            }
            if (entry != null && assumed.getValue().stream().noneMatch(scheme -> isEntry(scheme, entry, known))) {
                return Optional.of("The context has " + desk.code(name, last)
                        + ", but the rule of its conclusion gives this premise " + desk.code(name, entry.shown())
                        + ".");
            }
        }
        return expected.entries().entrySet().stream()
                .filter(entry ->
                        !line.context.elided() && !entry.getValue().optional() && !written.containsKey(entry.getKey()))
                .map(entry -> "The context lacks "
                        + desk.code(entry.getKey(), entry.getValue().shown())
                        + ". A premise has all the names of its conclusion, and those that the rule adds.")
                .findFirst();
    }

    private boolean isEntry(Scheme scheme, Entry entry, Closure known) {
        return scheme.equals(entry.shown())
                || Schemes.same(scheme, entry.shown(), known, desk)
                || Schemes.same(scheme, entry.meant(), known, desk);
    }

    private boolean isTopLevel(String name, Scheme scheme) {
        return desk.subject().elaboration().namespace().find(Entity.Space.VALUE, name) instanceof Binder binder
                && (binder.kind() == Binder.Kind.PRELUDE || Schemes.isVariant(scheme, desk.known(binder), desk));
    }
}
