package typetrace.render.common;

import java.util.Set;

/** The spaces at which a programmer would break a line of code. */
public final class Seams {
    private static final Set<String> OPENERS = Set.of("|", "where", "in", "then", "else", "and", "|>", ">>=");
    private static final Set<String> CLOSERS = Set.of("=", "with", "of", "do", "function");
    private static final Set<String> ARROWS = Set.of("->", "=>");

    private Seams() {}

    /** How good the space between two words is: 2 between clauses or items, 1 before a body or an arrow, else 0. */
    public static int merit(String before, String after) {
        if (OPENERS.contains(after) || before.endsWith(",") || before.endsWith(";")) {
            return 2;
        }
        return CLOSERS.contains(before) || ARROWS.contains(after) ? 1 : 0;
    }
}
