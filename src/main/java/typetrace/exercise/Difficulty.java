package typetrace.exercise;

import java.util.Locale;

/** How long an exercise takes by hand. */
public enum Difficulty {
    EASY,
    MEDIUM,
    HARD;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
