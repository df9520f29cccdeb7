package typetrace.handout;

import java.util.regex.Matcher;
import typetrace.syntax.Span;

/** Replaces stretches of a text, and keeps the rest with whatever line endings it has. */
final class Splice {
    private final String text;
    private final StringBuilder result = new StringBuilder();
    private int at;

    /** The same place as an offset of a {@link Source}, in which CRLF is one character. */
    private int offset;

    Splice(String text) {
        this.text = text;
    }

    /** Spans come in order. The new lines end as the first replaced line does. */
    void replace(Span span, String replacement) {
        int from = at;
        advanceTo(span.start());
        result.append(text, from, at).append(replacement.replace("\n", lineEnding()));
        advanceTo(span.end());
    }

    private void advanceTo(int target) {
        for (; offset < target; offset++) {
            at += text.startsWith("\r\n", at) ? 2 : 1;
        }
    }

    private String lineEnding() {
        Matcher ending = java.util.regex.Pattern.compile("\r\n|[\r\n]").matcher(text);
        return ending.find(at) || ending.find(0) ? ending.group() : "\n";
    }

    String finish() {
        return result + text.substring(at);
    }
}
