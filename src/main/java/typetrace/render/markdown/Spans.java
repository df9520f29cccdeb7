package typetrace.render.markdown;

import typetrace.document.Atom;
import typetrace.document.Formula;
import typetrace.document.Inline;
import typetrace.document.Text;
import typetrace.render.common.Unprintable;
import typetrace.render.tex.Atoms;
import typetrace.render.text.Ascii;
import typetrace.support.English;

/** Writes a text as inline Markdown. A formula is a code span, which every reader shows as it is. */
final class Spans {
    /** What some reader takes for markup anywhere in a line: pandoc's math, superscripts and citations among it. */
    private static final String SPECIAL = "\\`*_[]<>&|~^$@#{";

    private final boolean ascii;

    Spans(boolean ascii) {
        this.ascii = ascii;
    }

    String line(Text text) {
        return guardStart(write(text, false));
    }

    String cell(Text text) {
        return write(text, true);
    }

    private String write(Text text, boolean inCell) {
        StringBuilder markdown = new StringBuilder();
        StringBuilder code = new StringBuilder();
        for (Inline part : text.parts()) {
            if (part instanceof Inline.Code span) {
                code.append(span.text());
            } else if (part instanceof Formula formula) {
                formula.atoms()
                        .forEach(atom -> code.append(
                                atom instanceof Atom.Blank blank ? "_".repeat(blank.width()) : atom.text()));
            } else {
                markdown.append(code(code.toString(), inCell));
                code.setLength(0);
                markdown.append(
                        part instanceof Inline.Strong strong
                                ? strong(strong.text())
                                : words(((Inline.Words) part).text()));
            }
        }
        return markdown.append(code(code.toString(), inCell)).toString().strip();
    }

    /** In a table, readers disagree on a | within a code span, escaped or not. Between tags it can be an entity. */
    private String code(String text, boolean inCell) {
        String flat = flat(text);
        if (flat.isBlank()) {
            return flat;
        } else if (inCell && flat.contains("|")) {
            StringBuilder html = new StringBuilder("<code>");
            for (int i = 0; i < flat.length(); i++) {
                char c = flat.charAt(i);
                html.append((SPECIAL + "-'\".").indexOf(c) >= 0 ? "&#" + (int) c + ";" : c);
            }
            return html.append("</code>").toString();
        }
        return padded(flat, English.code(flat.strip()));
    }

    private String strong(String text) {
        return text.isBlank() ? text : padded(text, "**" + words(text.strip()) + "**");
    }

    /** Markup must touch its content, so the spaces at the ends of a text go outside it. */
    private static String padded(String text, String markup) {
        return (text.startsWith(" ") ? " " : "") + markup + (text.endsWith(" ") ? " " : "");
    }

    private String words(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : flat(text).toCharArray()) {
            escaped.append(SPECIAL.indexOf(c) >= 0 ? "\\" : "").append(c);
        }
        return escaped.toString();
    }

    private String flat(String text) {
        String flat = Unprintable.escapeAll(Atoms.flat(text));
        return ascii ? Ascii.of(flat) : flat;
    }

    /** Keeps a line from starting a list, a rule or a definition. Pandoc takes "a." and "(b)" for list markers too. */
    private static String guardStart(String line) {
        int end = line.startsWith("(") ? 1 : 0;
        while (end < line.length() && Character.isLetterOrDigit(line.charAt(end))) {
            end++;
        }
        if (end == line.length()) {
            return line;
        }
        boolean marker = end > 0 && ".)".indexOf(line.charAt(end)) >= 0 && line.startsWith(" ", end + 1);
        boolean bullet = end == 0 && "-+=:%".indexOf(line.charAt(0)) >= 0;
        return marker || bullet ? line.substring(0, end) + "\\" + line.substring(end) : line;
    }
}
