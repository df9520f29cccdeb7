package typetrace.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import typetrace.scope.Namespace;
import typetrace.scope.TypeReader;
import typetrace.support.English;
import typetrace.syntax.Language;
import typetrace.syntax.Problem;
import typetrace.syntax.TypeExpr;
import typetrace.syntax.TypeScheme;
import typetrace.types.Scheme;
import typetrace.types.Type;

/** Reads the types written inside a definition. The three languages scope their type variables in three ways. */
final class Annotations {
    private final Namespace namespace;
    private final Supply supply;

    /** OCaml: {@code 'a} is an unknown, the same one throughout a top-level definition. */
    private final Map<String, Type> unknowns = new HashMap<>();

    /** Elm: the variables of an annotation are in scope in the annotations inside it. Haskell's never are. */
    private Map<String, Type> enclosing = Map.of();

    Annotations(Namespace namespace, Supply supply) {
        this.namespace = namespace;
        this.supply = supply;
    }

    void startTopLevel() {
        unknowns.clear();
    }

    /** The type of an annotation that quantifies nothing. A wildcard is a fresh variable of the rule. */
    Type type(TypeExpr written, Schema rule) {
        return new TypeReader(
                        namespace, variable -> variable.name().equals("_") ? rule.fresh() : unknown(variable), false)
                .read(written);
    }

    Scheme signature(TypeScheme written) {
        return TypeReader.scheme(
                namespace,
                written,
                variable -> namespace.language() == Language.OCAML ? unknown(variable) : enclosing.get(variable.name()),
                false);
    }

    List<Type.Rigid> rigid(Scheme signature) {
        return signature.variables().stream()
                .map(variable -> supply.rigid(variable.name()))
                .toList();
    }

    /** Elaborates the body of a definition whose signature has these variables. */
    <T> T under(List<Type.Rigid> rigid, Supplier<T> work) {
        Map<String, Type> outer = enclosing;
        if (namespace.language() == Language.ELM && !rigid.isEmpty()) {
            enclosing = new HashMap<>(outer);
            rigid.forEach(variable -> enclosing.put(variable.name(), variable));
        }
        try {
            return work.get();
        } finally {
            enclosing = outer;
        }
    }

    private Type unknown(TypeExpr.Var variable) {
        if (variable.name().startsWith("'_")) {
            throw Problem.Kind.DECLARATION.at(
                    variable.span(),
                    "OCaml prints weak variables such as " + English.code(variable.name())
                            + ", but a program cannot write one. Write `'a` or `_`.");
        }
        return variable.name().equals("_")
                ? supply.variable("_")
                : unknowns.computeIfAbsent(variable.name(), supply::variable);
    }
}
