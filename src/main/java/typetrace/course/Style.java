package typetrace.course;

import typetrace.syntax.Language;

/** A way of writing a derivation. */
public enum Style {
    EQUATIONS,
    CONSTRAINTS,
    DECLARATIVE,
    ALGORITHM,
    PROSE;

    public static Style usualFor(Language language) {
        return switch (language) {
            case HASKELL -> EQUATIONS;
            case OCAML -> CONSTRAINTS;
            case ELM -> DECLARATIVE;
        };
    }
}
