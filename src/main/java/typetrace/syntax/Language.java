package typetrace.syntax;

/** A language that typetrace reads. */
public enum Language {
    HASKELL("Haskell", "hs", "::"),
    OCAML("OCaml", "ml", ":"),
    ELM("Elm", "elm", ":");

    private final String title;
    private final String extension;
    private final String hasType;

    Language(String title, String extension, String hasType) {
        this.title = title;
        this.extension = extension;
        this.hasType = hasType;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** What stands between a name and its type. */
    public String hasType() {
        return hasType;
    }
}
