package typetrace.syntax;

import java.util.Locale;
import java.util.Optional;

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

    /** The language that a file's extension names, if it names one. */
    public static Optional<Language> ofFile(String name) {
        for (Language language : values()) {
            if (name.toLowerCase(Locale.ROOT).endsWith("." + language.extension)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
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
