package typetrace.render.latex;

import java.util.Objects;
import typetrace.render.tex.Atoms;
import typetrace.render.tex.Glyph;
import typetrace.render.tex.Script;

/** Makes any text print as itself, whatever the font encoding of the document that it lands in. */
final class Escaper {
    /** Characters that fonts join with a like neighbour: -- is a dash, and in T1 so are {@code <<} and ,, quotes. */
    private static final String DOUBLING = "-<>,'";

    private Escaper() {}

    static String prose(String text) {
        return escape(text, false);
    }

    /** For the inside of {@code \ttCode}, where every space counts. */
    static String code(String text) {
        return escape(Atoms.flat(text), true);
    }

    private static String escape(String text, boolean code) {
        StringBuilder tex = new StringBuilder();
        int previous = ' ';
        for (int i = 0; i < text.length(); i += Character.charCount(previous)) {
            int c = text.codePointAt(i);
            if (c == ' ' && previous == ' ' && code) {
                tex.append("\\ ");
            } else {
                tex.append(c == previous && DOUBLING.indexOf(c) >= 0 ? "{}" : "")
                        .append(character(c, code));
            }
            previous = c;
        }
        return tex.toString();
    }

    private static String character(int c, boolean code) {
        if (c == '\n' || c == '\t' || c == '\u00A0') {
            return c == '\u00A0' ? "~" : " ";
        }
        String itself = String.valueOf((char) c);
        return switch (Script.of(c)) {
            case ASCII -> ascii((char) c, code);
            case ACCENTED -> itself;
            case EXTENDED -> "\\ttLatin{" + itself + "}";
            case PUNCTUATION -> code ? "\\textrm{" + itself + "}" : itself;
            case MATH -> "\\ensuremath{" + Objects.requireNonNull(Glyph.of(c)).command() + "}";
            case FIGURE_SPACE -> "\\enspace{}";
            case FOREIGN -> "\\ttUnicode{" + Script.hex(c) + "}";
        };
    }

    private static String ascii(char c, boolean code) {
        return switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '`' -> "\\textasciigrave{}";
            case '\'' -> code ? "\\textquotesingle{}" : "'";
            // babel makes a shorthand of the plain character in German and a dozen other languages.
            case '"' -> code ? "\\symbol{34}" : "\\ttCode{\\symbol{34}}";
            case '<' -> code ? "<" : "\\textless{}";
            case '>' -> code ? ">" : "\\textgreater{}";
            case '|' -> code ? "|" : "\\textbar{}";
            default -> String.valueOf(c);
        };
    }
}
