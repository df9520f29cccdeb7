package typetrace.rules;

import java.util.List;
import java.util.Optional;
import typetrace.scope.Binder;
import typetrace.syntax.Declaration;
import typetrace.syntax.Span;

/** What the top level of a program comes to, in the order in which it is typed. */
public sealed interface Unit {

    /** The definitions that inference must type, unless this is a declaration. */
    default Optional<Group> typed() {
        if (this instanceof Method method) {
            return Optional.of(method.group());
        }
        return this instanceof Values values ? Optional.of(values.group()) : Optional.empty();
    }

    default Span span() {
        return this instanceof Declared declared
                ? declared.declaration().span()
                : typed().orElseThrow().span();
    }

    record Values(Group group) implements Unit {}

    /** The body of a method, checked against the type that its class gives it. {@code owner} is the declaration's head. */
    record Method(Group group, String owner) implements Unit {}

    /** Types, classes or an exception. They need no inference, and bring in the constructors, fields and methods listed. */
    record Declared(Declaration declaration, List<Binder> binders) implements Unit {}
}
