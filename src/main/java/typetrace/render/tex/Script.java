package typetrace.render.tex;

import java.util.Locale;

/** How pdflatex, with no package for other scripts, can print a character of running text. */
public enum Script {
    ASCII,
    /** A letter that every text font has, or builds from a letter and an accent. */
    ACCENTED,
    /** A letter or a quotation mark that only the T1 fonts have. */
    EXTENDED,
    /** A dash or a curly quote, which the oldest typewriter font lacks. */
    PUNCTUATION,
    /** Greek and notation, borrowed from the math fonts. */
    MATH,
    /** A space as wide as a digit. */
    FIGURE_SPACE,
    /** Printed as its code point. */
    FOREIGN;

    public static Script of(int c) {
        if (' ' <= c && c <= '~') {
            return ASCII;
        } else if (Glyph.of(c) != null) {
            return MATH;
        } else if (isAmong(c, "‘’“”–—")) {
            return PUNCTUATION;
        } else if (isAmong(c, "ĦħĲĳĸĿŀŉŦŧ")) {
            return FOREIGN;
        } else if (isAmong(c, "ÐðÞþ«»„‚¡¿£§°") || ('Ā' <= c && c <= 'ž')) {
            return EXTENDED;
        } else if ('À' <= c && c <= 'ÿ') {
            return ACCENTED;
        }
        return c == '\u2007' ? FIGURE_SPACE : FOREIGN;
    }

    /** The digits of "U+4E2D". */
    public static String hex(int codePoint) {
        String digits = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
        return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    }

    private static boolean isAmong(int c, String characters) {
        return characters.indexOf(c) >= 0;
    }
}
