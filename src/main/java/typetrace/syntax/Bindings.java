package typetrace.syntax;

import java.util.List;

/** Definitions made together: a {@code let}, a {@code where}, or the top level of a Haskell or Elm file. */
public record Bindings(Recursion recursion, List<Binding> bindings, List<Signature> signatures, Span span) {

    public enum Recursion {
        /** OCaml's {@code let}. */
        NONE,
        /** OCaml's {@code let rec}. */
        ALL,
        /** Haskell and Elm: every name is in scope, and uses decide the order. */
        BY_DEPENDENCY
    }
}
