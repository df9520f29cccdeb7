package typetrace.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A type as the tests see it, so that they owe nothing to the types of the program under test. It is a name or a
 * curried application, and so {@code m a} matches {@code Either e a}.
 */
public sealed interface TypeTerm {
    String ARROW = "->";

    record Atom(String name) implements TypeTerm {
        @Override
        public String toString() {
            return name;
        }
    }

    record Variable(String name) implements TypeTerm {
        @Override
        public String toString() {
            return name;
        }
    }

    record Application(TypeTerm function, TypeTerm argument) implements TypeTerm {
        @Override
        public String toString() {
            return function + " " + (argument instanceof Application ? "(" + argument + ")" : argument);
        }
    }

    static TypeTerm of(String constructor, List<TypeTerm> arguments) {
        return new Atom(constructor).applyTo(arguments);
    }

    default TypeTerm applyTo(List<TypeTerm> arguments) {
        TypeTerm applied = this;
        for (TypeTerm argument : arguments) {
            applied = new Application(applied, argument);
        }
        return applied;
    }

    default TypeTerm head() {
        return this instanceof Application application ? application.function().head() : this;
    }

    default List<TypeTerm> arguments() {
        List<TypeTerm> arguments = new ArrayList<>();
        if (this instanceof Application application) {
            arguments.addAll(application.function().arguments());
            arguments.add(application.argument());
        }
        return arguments;
    }

    default boolean isFunction() {
        return head().equals(new Atom(ARROW)) && arguments().size() == 2;
    }

    /** Replaces every atom and variable, from left to right. */
    default TypeTerm map(UnaryOperator<TypeTerm> change) {
        return this instanceof Application application
                ? new Application(
                        application.function().map(change),
                        application.argument().map(change))
                : change.apply(this);
    }
}
