package typetrace.check;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import typetrace.types.Constraint;
import typetrace.types.Scheme;
import typetrace.types.Type;

/**
 * The context that a line should have.
 *
 * @param solved the constraints that enclosing lets have solved, whose solution may or may not have been applied to it
 * @param before what it should have been, if it follows from a line whose context is wrong
 */
record Surroundings(
        Map<String, Entry> entries,
        List<Constraint> solved,
        @Nullable Surroundings before) {
    static final Surroundings EMPTY = new Surroundings(Map.of(), List.of(), null);

    /**
     * A name in scope.
     *
     * @param meant differs from {@code shown} where the student has left the ∀ out
     * @param optional whether a context may leave the name out
     */
    record Entry(Scheme shown, Scheme meant, boolean optional) {
        static Entry of(Scheme scheme) {
            return new Entry(scheme, scheme, false);
        }

        static Entry optional(Scheme scheme) {
            return new Entry(scheme, scheme, true);
        }
    }

    Surroundings with(String name, Entry entry) {
        Map<String, Entry> more = new LinkedHashMap<>(entries);
        more.put(name, entry);
        return new Surroundings(more, solved, before == null ? null : before.with(name, entry));
    }

    /** With a name as the student has it, though it should have been otherwise. */
    Surroundings with(String name, Entry written, Entry right) {
        return with(name, written).insteadOf(with(name, right));
    }

    /** Without some of the names that a context may leave out. */
    Surroundings without(Predicate<String> leftOut) {
        Map<String, Entry> kept = new LinkedHashMap<>(entries);
        kept.entrySet().removeIf(entry -> entry.getValue().optional() && leftOut.test(entry.getKey()));
        return new Surroundings(kept, solved, before);
    }

    /** After a let whose definition is wrong or unfinished, there is no telling what its solution does to the types. */
    Surroundings withUnknownSolution(Desk desk) {
        Map<String, Entry> vague = new LinkedHashMap<>(entries);
        vague.replaceAll((name, entry) -> {
            Scheme unknown = Scheme.mono(desk.unknown());
            return Schemes.free(entry.meant()).isEmpty() ? entry : new Entry(unknown, unknown, entry.optional());
        });
        return new Surroundings(vague, solved, before);
    }

    Surroundings insteadOf(Surroundings right) {
        return new Surroundings(entries, solved, new Surroundings(right.entries, solved, null));
    }

    Surroundings solving(Collection<Constraint> constraints) {
        List<Constraint> all =
                Stream.concat(solved.stream(), constraints.stream()).distinct().toList();
        return new Surroundings(entries, all, before == null ? null : before.solving(constraints));
    }

    Set<Type.Var> variables(Closure known) {
        Set<Type.Var> variables = new LinkedHashSet<>();
        for (Entry entry : entries.values()) {
            Schemes.free(entry.meant)
                    .forEach(
                            variable -> variables.addAll(known.resolve(variable).variables()));
        }
        return variables;
    }
}
