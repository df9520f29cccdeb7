package typetrace.document;

/** The smallest piece of a formula. Spaces are atoms too, and are the places where a line may break. */
public sealed interface Atom {
    Atom SPACE = new Space();

    /** The atom in Unicode plain text. */
    String text();

    /** The user's own text, which may hold any character. It may break at its spaces. */
    record Code(String text) implements Atom {}

    /** A type variable: {@code α}, {@code β2}, {@code t1}, {@code 'a}, {@code number}, {@code '_weak1}. */
    record Variable(String text) implements Atom {}

    /** A type constructor, a class or a record label. */
    record TypeName(String text) implements Atom {}

    /** A name of the notation's own, such as Γ, C or τ. Plain text writes the index straight after it. */
    record Meta(String name, String index) implements Atom {
        @Override
        public String text() {
            return name + index;
        }
    }

    /** Plain words, such as "fresh". */
    record Word(String text) implements Atom {}

    /** Brackets, commas and marks that no course changes: ( ) [ ] { } , . | * = ∈ ∉ ∪ ⊑ ≠ … and the like. */
    record Mark(String text) implements Atom {}

    /** A mark of the notation, spelt as the style or the course has it: an arrow may be {@code →} or {@code ->}. */
    record Symbol(Role role, String text) implements Atom {
        public enum Role {
            TURNSTILE,
            YIELDS,
            HAS_TYPE,
            ARROW,
            EQUALS,
            MAPS_TO,
            EMPTY,
            FORALL,
            IMPLIES,
            /** Between an abbreviation and its meaning. */
            DEFINES
        }
    }

    record Space() implements Atom {
        @Override
        public String text() {
            return " ";
        }
    }

    /** A gap in a worksheet, wide enough for an answer of about {@code width} characters. */
    record Blank(int width) implements Atom {
        @Override
        public String text() {
            return "?";
        }
    }
}
