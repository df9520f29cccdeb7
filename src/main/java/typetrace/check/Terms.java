package typetrace.check;

import java.util.List;
import java.util.Optional;
import typetrace.check.read.Claim;
import typetrace.check.read.Sentence;
import typetrace.check.read.Unreadable;
import typetrace.scope.Binder;
import typetrace.types.Constraint;
import typetrace.types.Constraint.Equation;
import typetrace.types.Scheme;
import typetrace.types.Type;

/** What is known of the types of a program's parts, against which the lines outside a tree are judged. */
interface Terms {
    boolean has(Phrasing term);

    /** All that the rules give, and what wrong lines have added to it. */
    Closure truth();

    List<Constraint> classes();

    /** Judges {@code term :: type}, and from then on takes it as said. */
    Optional<Fault> typing(Phrasing term, Scheme type, Sentence sentence);

    /** Whether an earlier line has defined a local name, and this is its scheme. */
    default boolean hasDefined(Phrasing name, Scheme scheme) {
        return false;
    }

    /** The type of a top-level name before anything is solved, in the student's variables. */
    Optional<Type> unsolved(Binder binder);

    /** The type of a top-level name by the rules and all that the work has said, slips included. */
    default Optional<Type> asWorked(Binder binder) {
        return unsolved(binder).map(truth()::resolve);
    }

    /** The type of the function that is defined, put together from the names of its parameters' and its body's. */
    default Optional<Type> fromParts() {
        return Optional.empty();
    }

    /** The sets of constraints that a run of unification may set out to solve. The first is that of the whole. */
    List<List<Constraint>> problems();

    default boolean follows(Equation equation) {
        return truth().follows(equation);
    }

    /** Judges a line of a run of {@code infer}. */
    default Optional<Fault> call(Claim claim, Sentence sentence) {
        throw new Unreadable(sentence.line().number(), "Expected an equation here, and not a call of `infer`.");
    }
}
