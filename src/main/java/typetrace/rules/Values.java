package typetrace.rules;

import java.util.List;
import typetrace.scope.Binder;

/** Says which terms OCaml counts as values: those whose evaluation cannot make a mutable cell that outlives it. */
final class Values {
    private Values() {}

    static boolean isValue(Term term, Records records) {
        if (term instanceof Term.Let let) {
            return let.groups().stream()
                            .flatMap(group -> group.definitions().stream())
                            .noneMatch(Definition::expansive)
                    && isValue(let.body(), records);
        }
        List<Term> parts = term.parts();
        if (term instanceof Term.Node node) {
            switch (node.rule().id()) {
                case FUN, FUNCTION, INT, FLOAT, CHAR, STRING, BOOL, UNIT, ASSERT_FALSE -> {
                    return true;
                }

                // What is evaluated and then thrown away does not count.
                case IF, IF_THEN, SEQUENCE -> parts = parts.subList(1, parts.size());
                case APP -> {
                    if (!(parts.get(0) instanceof Term.Use use
                            && use.binder().kind() == Binder.Kind.PRELUDE
                            && use.binder().name().startsWith("raise"))) {
                        return false;
                    }
                }
                case ARRAY -> {
                    return parts.isEmpty();
                }
                case RECORD, UPDATE -> {
                    if (records.isMutable(node)) {
                        return false;
                    }
                }
                case PAIR,
                        TUPLE,
                        NIL,
                        LIST,
                        CONS,
                        NONE,
                        SOME,
                        CONSTRUCTOR,
                        ANNOTATION,
                        FIELD,
                        MATCH,
                        GUARD,
                        ASSERT,
                        DEF,
                        DEF_REC,
                        DESTRUCTURE -> {}
                default -> {
                    return false;
                }
            }
        }
        for (Term part : parts) {
            if (!isValue(part, records)) {
                return false;
            }
        }
        return true;
    }
}
