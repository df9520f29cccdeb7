package typetrace.exercise;

import java.util.Locale;

/** What an exercise is about. */
public enum Topic {
    APPLICATION,
    /** One polymorphic name of the prelude, used more than once. */
    POLYMORPHIC_USE,
    /** A program whose type depends on whether a local let generalises. */
    LET_POLYMORPHISM,
    RECURSION,
    LISTS,
    ILL_TYPED,
    UNIFICATION;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
