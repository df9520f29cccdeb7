package typetrace.handout;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** The author's own math in Markdown, between {@code $} or {@code $$}. */
final class TexMath extends CustomNode {
    private final String tex;
    private final boolean display;

    TexMath(String tex, boolean display) {
        this.tex = tex;
        this.display = display;
    }

    String tex() {
        return tex;
    }

    boolean isDisplay() {
        return display;
    }

    /** As in pandoc, single dollars hug their math and no digit follows, so {@code f $ g $ x} and prices are text. */
    static final class Reader implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return Reader::read;
        }

        private static @Nullable ParsedInline read(InlineParserState state) {
            Scanner scanner = state.scanner();
            scanner.next();
            boolean display = scanner.next('$');
            Position start = scanner.position();
            while (scanner.hasNext() && scanner.peek() != '$') {
                scanner.next('\\');
                scanner.next();
            }
            String tex = scanner.getSource(start, scanner.position()).getContent();
            boolean closed = scanner.next(display ? "$$" : "$")
                    && (display || (tex.equals(tex.strip()) && !Character.isDigit(scanner.peek())));
            boolean quoted = tex.length() > 2 && tex.startsWith("`") && tex.endsWith("`");
            String math = quoted ? tex.substring(1, tex.length() - 1) : tex;
            return closed && !math.isBlank() && !math.contains("`")
                    ? ParsedInline.of(new TexMath(math.strip(), display), scanner.position())
                    : ParsedInline.none();
        }
    }
}
