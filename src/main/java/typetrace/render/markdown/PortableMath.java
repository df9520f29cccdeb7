package typetrace.render.markdown;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import typetrace.document.Formula;
import typetrace.document.Inline;
import typetrace.document.Text;
import typetrace.render.tex.Atoms;
import typetrace.render.tex.Glyph;
import typetrace.render.tex.MathWriter;
import typetrace.render.tex.Ruler;
import typetrace.render.tex.Script;

/**
 * Writes math that KaTeX, MathJax and LaTeX all accept, and that survives being read as Markdown first, as GitHub is
 * reported to do between {@code $$}: no backslash comes before punctuation, and nothing looks like emphasis, a tag or
 * a link. The exception is {@link #needsFence}.
 */
final class PortableMath extends MathWriter {
    private static final double QUAD = 10;

    /** The three signs #, $ and % have no spelling but with a backslash. Math that has one must go in a fence. */
    static boolean needsFence(String math) {
        return math.contains("\\#") || math.contains("\\$") || math.contains("\\%");
    }

    String text(Text text) {
        StringBuilder math = new StringBuilder();
        for (Inline part : text.parts()) {
            if (part instanceof Formula formula) {
                math.append('{').append(write(formula)).append('}');
            } else if (part instanceof Inline.Code code) {
                math.append(code(code.text()));
            } else if (part instanceof Inline.Strong strong) {
                math.append(quote("textbf", strong.text()));
            } else {
                math.append(word(((Inline.Words) part).text()));
            }
        }
        return math.toString();
    }

    @Override
    protected String code(String text) {
        return quote("texttt", text);
    }

    @Override
    protected String typeName(String text) {
        return quote("textsf", text);
    }

    @Override
    protected String word(String text) {
        return quote("text", text);
    }

    @Override
    protected String longVariable(String text) {
        return quote("textit", text);
    }

    @Override
    protected String blank(int width) {
        return "\\underline{" + "\\quad".repeat(Math.max(1, (int) (width * Ruler.BLANK_CHARACTER / QUAD))) + "}";
    }

    @Override
    protected String thinSpace() {
        return "\\ ";
    }

    /** After a space, an underscore cannot close an emphasis. */
    @Override
    protected String subscript(String index) {
        return " _{" + index + "}";
    }

    /** MathJax reads no commands within text, so each special character is set as math between two runs of text. */
    private static String quote(String font, String raw) {
        String text = Atoms.flat(raw);
        StringBuilder math = new StringBuilder();
        boolean open = false;
        int previous = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(previous)) {
            int c = text.codePointAt(i);
            String command = c == ' ' && previous == ' ' ? "\\ " : command(c);
            if (open && (command != null || wouldJoin(previous, c))) {
                math.append('}');
                open = false;
            }
            if (command != null) {
                math.append('{').append(command).append('}');
            } else {
                math.append(open ? "" : "\\" + font + "{").appendCodePoint(c);
                open = true;
            }
            previous = c;
        }
        return math.append(open ? "}" : "").toString();
    }

    /** Whether two characters together would start a tag or a link, or make a dash. */
    private static boolean wouldJoin(int first, int second) {
        return (first == '<' && (Character.isLetter(second) || "/!?".indexOf(second) >= 0))
                || (first == ']' && (second == '(' || second == '['))
                || (first == second && (first == '-' || first == '\''));
    }

    private static @Nullable String command(int c) {
        return switch (c) {
            case '\\' -> "\\backslash";
            case '{' -> "\\lbrace";
            case '}' -> "\\rbrace";
            case '_' -> "\\underline{\\ \\ }";
            case '^' -> "\\hat{\\ \\ }";
            case '`' -> "\\grave{\\ \\ }";
            case '~' -> "\\sim";
            case '*' -> "\\ast";
            case '&' -> "\\And";
            case '#', '$', '%' -> "\\" + (char) c;
            default -> beyondAscii(c);
        };
    }

    /** KaTeX stops at a control character, and at a combining mark that it does not know. */
    private static @Nullable String beyondAscii(int c) {
        Script script = Script.of(c);
        if (script == Script.MATH) {
            return Objects.requireNonNull(Glyph.of(c)).command();
        }
        boolean unsafe = script == Script.FOREIGN && !Character.isLetterOrDigit(c);
        return unsafe ? "\\langle\\texttt{U+" + Script.hex(c) + "}\\rangle" : null;
    }
}
