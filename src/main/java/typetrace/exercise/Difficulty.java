package typetrace.exercise;

import java.util.Locale;

/** How long an exercise takes by hand. */
public enum Difficulty {
    EASY(3, 11),
    MEDIUM(4, 15),
    HARD(5, 19);

    private final int variables;
    private final int typeSize;

    Difficulty(int variables, int typeSize) {
        this.variables = variables;
        this.typeSize = typeSize;
    }

    /** The most variables in equations to unify. */
    int variables() {
        return variables;
    }

    /** The most variables and constructors in the type of a program. */
    int typeSize() {
        return typeSize;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
