package typetrace.handout;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import typetrace.render.latex.LatexRenderer;
import typetrace.render.tex.Glyph;

/** The running text of Markdown as LaTeX. Only math is passed on as it is; all else prints as it reads. */
final class LatexInlines {
    /** A longer word, such as an address, may break anywhere. */
    private static final int LONGEST_WORD = 28;

    private LatexInlines() {}

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    static String within(Node parent) {
        return children(parent).stream().map(LatexInlines::inline).collect(Collectors.joining());
    }

    private static String inline(Node node) {
        if (node instanceof Text text) {
            return breakable(curled(text), LatexRenderer::escape);
        } else if (node instanceof Code code) {
            return breakable(code.getLiteral(), LatexRenderer::code);
        } else if (node instanceof Emphasis) {
            return "\\emph{" + within(node) + "}";
        } else if (node instanceof StrongEmphasis) {
            return "\\textbf{" + within(node) + "}";
        } else if (node instanceof SoftLineBreak) {
            return "\n";
        } else if (node instanceof HardLineBreak
                || (node instanceof HtmlInline tag && tag.getLiteral().matches("(?i)<br\\s*/?>"))) {
            return "\\leavevmode\\newline{}";
        } else if (node instanceof TexMath math) {
            return math(math);
        } else if (node instanceof Link link) {
            return link(link.getDestination(), within(link));
        }
        return node instanceof Image image ? image(image) : within(node);
    }

    /** A straight double quote opens at the start of a word, and closes anywhere else. */
    private static String curled(Text text) {
        Node previous = text.getPrevious();
        boolean atStart = previous == null || previous instanceof SoftLineBreak || previous instanceof HardLineBreak;
        return text.getLiteral()
                .replaceAll(atStart ? "(?<![^\\s(\\[])\"" : "(?<=[\\s(\\[])\"", "“")
                .replace('"', '”');
    }

    static String breakable(String text, UnaryOperator<String> escape) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (Matcher word = java.util.regex.Pattern.compile("\\S{" + LONGEST_WORD + ",}")
                        .matcher(text);
                word.find(); ) {
            for (int at = word.start(); text.codePointCount(at, word.end()) > 6; from = at) {
                at = text.offsetByCodePoints(at, 4);
                pieces.add(escape.apply(text.substring(from, at)));
            }
        }
        pieces.add(escape.apply(text.substring(from)));
        return String.join("\\allowbreak{}", pieces);
    }

    static String math(TexMath math) {
        String tex = math.tex()
                .codePoints()
                .mapToObj(LatexInlines::inMath)
                .collect(Collectors.joining())
                .strip()
                .replaceAll("\\n\\s*\\n", "\n");
        if (tex.matches("(?s)\\\\begin\\{(align|gather|equation|multline)\\*?\\}.*")) {
            return tex;
        }
        return math.isDisplay() ? "\\[\n" + tex + "\n\\]" : "\\(" + tex + "\\)";
    }

    private static String inMath(int c) {
        Glyph glyph = Glyph.of(c);
        String itself = Character.toString(c);
        return c < 0x80
                ? itself
                : glyph != null
                        ? "\\ensuremath{" + glyph.command() + "}"
                        : "\\text{" + LatexRenderer.escape(itself) + "}";
    }

    /** A link to a neighbouring file would lead nowhere from a PDF, so it is only its text. */
    private static String link(String address, String text) {
        if (!address.matches("(?s)(https?://|mailto:).*")) {
            return text;
        }
        StringBuilder safe = new StringBuilder();
        for (byte b : address.getBytes(StandardCharsets.UTF_8)) {
            String c = Character.toString(b & 0xFF);
            safe.append(
                    c.matches("[%#&]")
                            ? "\\" + c
                            : c.matches("[\\w/:.?=+@,;()!*'-]") ? c : String.format("\\%%%02X", b));
        }
        return "\\href{" + safe + "}{" + text + "}";
    }

    /** A picture that pdflatex cannot fetch or read gives way to its description. */
    private static String image(Image image) {
        String file = image.getDestination().replace("%20", " ");
        return file.matches("[\\p{L}\\d _./+()-]+\\.(?i:png|jpe?g|pdf)")
                ? "\\handoutPicture{" + file + "}"
                : link(
                        image.getDestination(),
                        "{[}" + (image.getFirstChild() == null ? "picture" : within(image)) + "]");
    }
}
