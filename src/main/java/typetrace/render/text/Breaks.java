package typetrace.render.text;

import typetrace.render.common.Seams;

/** Chooses where to end a line that is too long. */
final class Breaks {
    private static final int LONGEST_KEYWORD = 10;

    private Breaks() {}

    /**
     * The space to break a formula at, after {@code from} and no later than {@code limit}, or -1. A break outside
     * brackets and between the parts of a judgement is worth a shorter line.
     */
    static int inFormula(Strip strip, int from, int limit) {
        int best = -1;
        int bestScore = Integer.MIN_VALUE;
        int depth = 0;
        for (int i = from; i <= limit; i++) {
            char c = strip.charAt(i);
            if (c == '(' || c == '[' || c == '{') {
                depth++;
            } else if (c == ')' || c == ']' || c == '}') {
                depth--;
            } else if (isBreak(strip, from, i)) {
                int fullness = 100 * (i - from) / (limit - from);
                int score = fullness
                        + merit(strip, i)
                        - (strip.inkAt(i) == Ink.CODE ? 12 : 60) * depth
                        - (fullness < 30 ? 1000 : 0);
                if (score >= bestScore) {
                    best = i;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** The space after the last full stop, or -1. In a column of a table, each sentence is best kept whole. */
    static int betweenSentences(Strip strip, int from, int limit) {
        int space = inSentence(strip, from, limit);
        while (space > from && !(strip.charAt(space - 1) == '.' && strip.inkAt(space - 1) == Ink.WORDS)) {
            space = inSentence(strip, from, space - 1);
        }
        return space;
    }

    /** The last space before a plain word, or -1. */
    static int inSentence(Strip strip, int from, int limit) {
        for (int i = limit; i > from; i--) {
            if (isBreak(strip, from, i) && strip.inkAt(i + 1) == Ink.WORDS && Character.isLetter(strip.charAt(i + 1))) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isBreak(Strip strip, int from, int i) {
        return i > from && i + 1 < strip.length() && strip.charAt(i) == ' ' && strip.charAt(i - 1) != ' ';
    }

    private static int merit(Strip strip, int space) {
        char before = strip.charAt(space - 1);
        char after = strip.charAt(space + 1);
        if (strip.inkAt(space + 1) == Ink.RELATION) {
            return 70;
        }
        if (strip.inkAt(space) == Ink.WORDS || strip.inkAt(space) == Ink.STRONG) {
            return after == '-' ? 25 : 15;
        }
        if (before == ',' || before == ';') {
            return 50;
        }
        if (strip.inkAt(space + 1) == Ink.CODE && strip.inkAt(space) != Ink.CODE) {
            return 25;
        }
        int seam = 12 * Seams.merit(word(strip, space, -1), word(strip, space, 1));
        if (strip.inkAt(space) == Ink.CODE) {
            return seam;
        }
        if (after == ':' && space + 2 < strip.length() && strip.charAt(space + 2) == '=') {
            return 20;
        }
        return after == ':' ? 40 : after == '=' ? 20 : after == '→' || after == '-' ? 10 : seam;
    }

    /** The word before or after a space, or as much of it as a keyword could be. */
    private static String word(Strip strip, int space, int direction) {
        StringBuilder word = new StringBuilder();
        for (int i = space + direction;
                0 <= i && i < strip.length() && strip.charAt(i) != ' ' && word.length() < LONGEST_KEYWORD;
                i += direction) {
            word.insert(direction < 0 ? 0 : word.length(), strip.charAt(i));
        }
        return word.toString();
    }
}
