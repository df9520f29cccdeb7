package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

/** What a line may start with before it says anything: a bullet, "3.", "(b)" or "Step 2:". */
public final class Numbering {
    private Numbering() {}

    /** The index of the first token after it. */
    public static int end(Tokens tokens) {
        int start = tokens.text(0).matches("[-*+•>]") && tokens.gap(1) > 0 && !tokens.is(1, COLON) ? 1 : 0;
        int digits = start + (tokens.lowerCase(start).equals("step") || tokens.is(start, OPEN) ? 1 : 0);
        boolean letter = tokens.text(digits).matches("[a-h]|[ivx]+")
                && tokens.is(digits + 1, CLOSE)
                && tokens.gap(digits + 2) > 0;
        if (!(tokens.is(digits, NUMBER) || letter)) {
            return start;
        }
        int end = digits + (tokens.text(digits + 1).matches("[a-h]") && tokens.gap(digits + 1) == 0 ? 2 : 1);
        while (tokens.is(end, DOT) && tokens.is(end + 1, NUMBER) && tokens.gap(end + 1) == 0) {
            end += 2;
        }
        boolean closed =
                tokens.is(end, DOT, CLOSE, COLON) && tokens.gap(end) == 0 && !tokens.is(end + 1, COLONS, ARROW, EQUALS);
        boolean bare = tokens.lowerCase(start).equals("step")
                || (digits == 0
                        && tokens.gap(end) >= Tokens.WIDE
                        && tokens.startsAtom(end)
                        && tokens.has(EQUALS, MAPS_TO, DEFINES));
        return closed ? end + 1 : bare ? end : start;
    }

    static int number(Tokens numbering) {
        int index = numbering.find(i -> numbering.is(i, NUMBER));
        return index < 0 || numbering.text(index).length() > 6 ? -1 : Integer.parseInt(numbering.text(index));
    }
}
