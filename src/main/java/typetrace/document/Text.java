package typetrace.document;

import java.util.ArrayList;
import java.util.List;
import typetrace.support.English;

/** A sentence, a label or a table cell. */
public record Text(List<Inline> parts) {
    public static final Text EMPTY = new Text(List.of());

    /** Joins inlines, other texts and strings. In a string, `backticks` enclose code, as in Markdown. */
    public static Text of(Object... pieces) {
        List<Inline> parts = new ArrayList<>();
        for (Object piece : pieces) {
            if (piece instanceof Inline inline) {
                parts.add(inline);
            } else if (piece instanceof Text text) {
                parts.addAll(text.parts);
            } else {
                split(piece.toString(), parts);
            }
        }
        return new Text(List.copyOf(parts));
    }

    private static void split(String text, List<Inline> parts) {
        int from = 0;
        for (int open = text.indexOf('`'); open >= 0; open = text.indexOf('`', from)) {
            int inside = open;
            while (inside < text.length() && text.charAt(inside) == '`') {
                inside++;
            }
            int close = text.indexOf(text.substring(open, inside), inside);
            if (close < 0) {
                break;
            }
            if (open > from) {
                parts.add(new Inline.Words(text.substring(from, open)));
            }
            parts.add(new Inline.Code(text.substring(inside, close).strip()));
            from = close + inside - open;
        }
        if (from < text.length()) {
            parts.add(new Inline.Words(text.substring(from)));
        }
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** The text with no markup but backticks around code. */
    public String plain() {
        StringBuilder text = new StringBuilder();
        for (Inline part : parts) {
            if (part instanceof Inline.Words words) {
                text.append(words.text());
            } else if (part instanceof Inline.Strong strong) {
                text.append(strong.text());
            } else if (part instanceof Inline.Code code) {
                text.append(English.code(code.text()));
            } else {
                text.append(((Formula) part).plain());
            }
        }
        return text.toString();
    }
}
