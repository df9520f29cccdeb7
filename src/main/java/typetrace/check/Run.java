package typetrace.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import typetrace.check.read.Sentence;
import typetrace.types.Constraint;
import typetrace.types.Constraint.Equation;
import typetrace.types.Type;

/** Judges a run of unification, written as steps or as states. Any order of valid steps is right. */
final class Run {
    private static final String HINT = "Look again at this step of the unification.";

    /** A set that is part of a state, with its line. */
    private record Part(int line, String name, List<Constraint> members, List<Equation> boundBefore) {}

    private final Desk desk;
    private final Terms terms;
    private final Marks marks;
    private final List<Equation> bindings = new ArrayList<>();

    /** The bindings of earlier runs, which a later one may put in unasked. */
    private final List<Equation> settled = new ArrayList<>();

    /** The sets that the next state may be equivalent to: the last state, and the last right one. */
    private List<List<Constraint>> earlier;

    private List<Constraint> lastRight = List.of();
    private @Nullable Part unsolved;
    private @Nullable Part solved;

    /** A state that has not had its bindings applied. It is no fault if the next state does just that. */
    private @Nullable Fault stale;

    private int staleBindings;
    private boolean slipped;
    private boolean strayed;

    Run(Desk desk, Terms terms) {
        this.desk = desk;
        this.terms = terms;
        this.marks = desk.marks();
        this.earlier = terms.problems();
    }

    List<Equation> bindings() {
        return bindings;
    }

    /** A let's definition has a run of its own. */
    void restart() {
        finish();
        settled.addAll(bindings);
        bindings.clear();
        earlier = terms.problems();
    }

    void finish() {
        endState();
        Optional.ofNullable(stale).ifPresent(this::blame);
        stale = null;
    }

    private void blame(Fault fault) {
        marks.add(fault);
        slipped = true;
    }

    /** Checks that equations follow. One that does not is from then on taken as said. */
    Optional<Fault> justify(List<Constraint> constraints, int line, Fault.Kind kind) {
        List<Equation> unjustified = new ArrayList<>();
        for (Constraint constraint : constraints) {
            if (constraint instanceof Equation equation
                    && !terms.follows(equation)
                    && !isSubstituted(
                            equation, earlier.stream().flatMap(List::stream).toList())) {
                if (Defaults.isOne(equation, terms.classes(), terms.truth(), desk)) {
                    terms.truth().assume(equation.left(), equation.right());
                } else {
                    unjustified.add(equation);
                }
            }
        }
        if (unjustified.isEmpty()) {
            return Optional.empty();
        }
        Fault fault = kind.at(
                line,
                kind == Fault.Kind.CONSTRAINT_NOT_JUSTIFIED ? "Look again at where this equation comes from." : HINT,
                whyNot(unjustified, kind));
        terms.truth().assume(unjustified);
        // The next lines may go on from this one, or from what it should have been.
        strayed = true;
        return Optional.of(fault);
    }

    /** Whether an equation is one of some others once the bindings are put in. That holds of a false one too. */
    private boolean isSubstituted(Equation equation, List<Constraint> others) {
        Closure known = Closure.of(bindings);
        Equation now = equation.map(known::resolve);
        return others.stream()
                .map(other -> other.map(known::resolve))
                .anyMatch(other -> other.equals(now) || other.equals(now.reversed()));
    }

    private String whyNot(List<Equation> unjustified, Fault.Kind kind) {
        Equation first = unjustified.get(0);
        Equation known = first.map(terms.truth()::resolve);
        String what = desk.code(unjustified) + (unjustified.size() == 1 ? " does" : " do")
                + " not follow from the lines before.";
        if (kind == Fault.Kind.WRONG_DECOMPOSITION) {
            return what
                    + " Two types with the same constructor are taken apart place by place: first with first, second with second.";
        }
        boolean informative = first.left() instanceof Type.Var && !known.left().equals(first.left());
        return informative
                ? what + " What follows is " + desk.code(new Equation(first.left(), known.left())) + "."
                : what;
    }

    /** Adds bindings to the substitution. Those that it has already may be said again. */
    Optional<Fault> bind(List<Equation> more, int line) {
        Set<Type> bound = new HashSet<>();
        bindings.forEach(binding -> bound.add(binding.left()));
        List<Equation> repeated = new ArrayList<>();
        Optional<Fault> fault = Optional.empty();
        for (Equation binding : more) {
            if (bound.add(binding.left()) || Closure.isUnknown(binding.left())) {
                Optional<Fault> own = bindingFault(binding, line);
                fault = fault.or(() -> own);
                bindings.add(binding);
            } else {
                repeated.add(binding);
            }
        }
        Closure known = Closure.of(repeated.isEmpty() ? List.of() : bindings);
        Optional<Fault> twice = repeated.stream()
                .filter(binding -> !known.follows(binding) && stale == null && !strayed)
                .findFirst()
                .map(
                        binding -> Fault.Kind.SUBSTITUTION_NOT_APPLIED.at(
                                line,
                                HINT,
                                desk.code(binding.left()) + " is already bound, to "
                                        + desk.code(known.resolve(binding.left()))
                                        + ". A binding must be applied to the equations that are left, so that its variable is gone from them."));
        return fault.or(() -> twice)
                .filter(found -> !slipped || found.kind() == Fault.Kind.WRONG_UNIFICATION || !hadConflict(more));
    }

    private boolean hadConflict(List<Equation> more) {
        return lastWritten.containsAll(more)
                || Closure.of(bindings.stream()
                                .filter(binding -> !more.contains(binding))
                                .toList())
                        .conflict()
                        .isPresent();
    }

    private final Set<Equation> lastWritten = new HashSet<>();

    private Optional<Fault> bindingFault(Equation binding, int line) {
        if (!(binding.left() instanceof Type.Var variable)) {
            return Optional.of(Fault.Kind.WRONG_UNIFICATION.at(
                    line,
                    HINT,
                    "Only a type variable can be bound, and " + desk.code(binding.left()) + " is not one."));
        }
        if (binding.right() instanceof Type.Var
                || binding.right().variables().isEmpty()
                || lastWritten.contains(binding)) {
            return Optional.empty();
        }
        Closure known = Closure.of(bindings);
        Type right = known.resolve(binding.right());
        if (known.conflict().isPresent()
                || !(known.resolve(variable) instanceof Type.Var name)
                || !right.variables().contains(name)) {
            return Optional.empty();
        }
        lastWritten.add(binding);
        return Optional.of(
                Fault.Kind.OCCURS_MISSED.at(
                        line,
                        HINT + " What must be checked before a variable is bound?",
                        desk.code(variable) + " occurs in "
                                + desk.code(binding.right().variables().contains(variable) ? binding.right() : right)
                                + ", so it cannot be bound to it: no type contains itself. Unification fails here, by the occurs check."));
    }

    /** A step that takes one equation and says what it does with it. */
    Optional<Fault> step(Equation taken, Sentence sentence, List<Constraint> results) {
        int line = sentence.line().number();
        Closure known = Closure.of(bindings);
        Equation now = taken.map(known::resolve);
        Closure after = Closure.of(bindings);
        after.assume(List.of(taken));
        boolean compound = !(now.left() instanceof Type.Var) && !(now.right() instanceof Type.Var);
        if (sentence.saysFailure()) {
            boolean fails = after.conflict().isPresent()
                    || desk.subject().failsOnSignature()
                    || !sentence.says("fail|fails|cannot hold")
                    || sentence.number() < 0;
            return fails
                    ? Optional.empty()
                    : Optional.of(Fault.Kind.WRONG_UNIFICATION.at(
                            line, HINT, desk.code(now) + " does not fail: it can be solved."));
        }
        if (sentence.says("delete|deleted|trivial|drop|discard|holds already")
                && results.isEmpty()
                && !known.follows(taken)) {
            return Optional.of(Fault.Kind.WRONG_UNIFICATION.at(
                    line, HINT, "The two sides of " + desk.code(now) + " differ, so it cannot be deleted."));
        }
        if (sentence.says("decompose") && (!compound || clashes(now))) {
            return Optional.of(Fault.Kind.WRONG_DECOMPOSITION.at(
                    line,
                    HINT,
                    desk.code(now) + " cannot be decomposed: that takes the same constructor on both sides."));
        }
        known.assume(results);
        known.assume(settled);
        if (!results.isEmpty()
                && !strayed
                && sentence.says("decompose|eliminate|write")
                && !known.follows(taken)
                && (!compound
                        || now.left().parts().isEmpty() == now.right().parts().isEmpty())) {
            return Optional.of((compound ? Fault.Kind.WRONG_DECOMPOSITION : Fault.Kind.WRONG_UNIFICATION)
                    .at(
                            line,
                            HINT,
                            desk.code(results) + (results.size() == 1 ? " does" : " do") + " not say all that "
                                    + desk.code(now) + " says."));
        }
        return Optional.empty();
    }

    private static boolean clashes(Equation equation) {
        return equation.left() instanceof Type.Con left
                && equation.right() instanceof Type.Con right
                && !left.name().equals(right.name());
    }

    /** A state's two sets may stand on one line or on two, in either order. */
    void part(String name, boolean isSubstitution, List<Constraint> members, int line) {
        if ((isSubstitution ? solved : unsolved) != null) {
            endState();
        }
        if (isSubstitution) {
            solved = new Part(line, name, members, List.copyOf(bindings));
        } else {
            unsolved = new Part(line, name, members, List.copyOf(bindings));
        }
    }

    boolean hasState() {
        return solved != null || unsolved != null;
    }

    void endState() {
        Part equations = unsolved;
        Part substitution = solved;
        unsolved = null;
        solved = null;
        Optional<Fault> fault = substitution == null ? Optional.empty() : substitution(substitution);
        if (equations != null) {
            Optional<Fault> own = equations(equations, substitution == null ? equations.line : substitution.line);
            fault = fault.or(() -> own);
            List<Constraint> state =
                    Stream.concat(equations.members.stream(), bindings.stream()).toList();
            lastRight =
                    fault.isEmpty() ? state : lastRight.isEmpty() && !earlier.isEmpty() ? earlier.get(0) : lastRight;
            earlier = fault.isEmpty() ? List.of(state) : List.of(state, lastRight);
            applied(equations, substitution == null ? equations.boundBefore : bindings, fault.isEmpty());
        }
        fault.ifPresent(this::blame);
    }

    /** A set called S is the whole substitution. One with any other name may hold just what is new. */
    private Optional<Fault> substitution(Part part) {
        List<Equation> written = part.members.stream()
                .filter(Equation.class::isInstance)
                .map(Equation.class::cast)
                .toList();
        if (part.name.equals("S")) {
            bindings.clear();
        }
        Optional<Fault> unjustified = justify(part.members, part.line, Fault.Kind.WRONG_UNIFICATION);
        Optional<Fault> bound = bind(written, part.line);
        return bound.filter(fault -> fault.kind() == Fault.Kind.OCCURS_MISSED)
                .or(() -> unjustified)
                .or(() -> bound);
    }

    private Optional<Fault> equations(Part part, int substitutionLine) {
        Closure known = Closure.of(part.members).congruent();
        known.assume(bindings);
        List<List<Equation>> losses = earlier.stream()
                .map(state -> state.stream()
                        .filter(Equation.class::isInstance)
                        .map(Equation.class::cast)
                        .filter(equation -> !known.follows(equation) && !isSubstituted(equation, part.members))
                        .toList())
                .toList();
        List<Equation> lost = losses.isEmpty()
                        || (strayed && part.name.isEmpty())
                        || losses.contains(List.<Equation>of())
                        || (earlier == terms.problems() && !marks.isClean())
                ? List.of()
                : losses.get(0);
        boolean compound = lost.stream()
                .anyMatch(
                        equation -> !(equation.left() instanceof Type.Var) && !(equation.right() instanceof Type.Var));
        Optional<Fault> unjustified = justify(
                part.members, part.line, compound ? Fault.Kind.WRONG_DECOMPOSITION : Fault.Kind.WRONG_UNIFICATION);
        if (unjustified.isPresent() || lost.isEmpty()) {
            return unjustified;
        }
        Equation first = lost.get(0);
        Optional<Equation> conflict = Closure.of(List.of(first)).conflict();
        Fault.Kind kind =
                conflict.filter(found -> found.left() instanceof Type.Var).isPresent()
                        ? Fault.Kind.OCCURS_MISSED
                        : compound && !clashes(first) ? Fault.Kind.WRONG_DECOMPOSITION : Fault.Kind.WRONG_UNIFICATION;
        String why = conflict.isPresent()
                ? " It has no solution, so unification fails on it."
                : " A step may change the equations, but not what solves them.";
        return Optional.of(kind.at(
                wasBound.contains(first) ? substitutionLine : part.line,
                HINT,
                desk.code(first) + " has been lost." + why));
    }

    private final Set<Equation> wasBound = new HashSet<>();

    private void applied(Part part, List<Equation> made, boolean otherwiseRight) {
        Fault before = stale;
        stale = null;
        wasBound.addAll(bindings);
        if (before != null && bindings.size() != staleBindings) {
            blame(before);
        }
        for (Equation binding : made) {
            boolean left = part.members.stream()
                    .anyMatch(constraint -> constraint.variables().contains(binding.left()));
            if (left && !binding.left().equals(binding.right()) && otherwiseRight && blamedStale.add(binding.left())) {
                staleBindings = bindings.size();
                stale = Fault.Kind.SUBSTITUTION_NOT_APPLIED.at(
                        part.line,
                        HINT + " What happens to the other equations when a variable is bound?",
                        desk.code(binding.left()) + " is bound to " + desk.code(binding.right())
                                + ", but it is still in the equations that are left. A binding is applied to all of them.");
            }
        }
    }

    private final Set<Type> blamedStale = new HashSet<>();

    /** The unifier that is given as the result must solve the whole problem. */
    Optional<Fault> unifier(List<Equation> unifier, int line) {
        Closure known = Closure.of(unifier);
        return terms.problems().stream()
                .limit(marks.isClean() ? 1 : 0)
                .flatMap(List::stream)
                .filter(constraint -> constraint instanceof Equation equation && !known.follows(equation))
                .findFirst()
                .map(left -> Fault.Kind.WRONG_ANSWER.at(
                        line,
                        "Apply this substitution to the equations that you began with.",
                        "This substitution does not solve " + desk.code(left) + "."));
    }
}
