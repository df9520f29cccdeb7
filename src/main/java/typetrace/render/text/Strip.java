package typetrace.render.text;

/** A line of printable text under construction, with an ink for each character. */
final class Strip {
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder inks = new StringBuilder();
    private int width;

    static Strip of(String text, Ink ink) {
        return new Strip().add(text, ink);
    }

    static Strip spaces(int count) {
        return new Strip().padTo(count);
    }

    Strip add(String more, Ink ink) {
        text.append(more);
        for (int i = 0; i < more.length(); i++) {
            inks.append(ink.code());
        }
        width += Columns.of(more);
        return this;
    }

    Strip add(Strip more) {
        return add(more, 0, more.length());
    }

    Strip add(Strip more, int from, int to) {
        String part = more.text.substring(from, to);
        text.append(part);
        inks.append(more.inks.substring(from, to));
        width += Columns.of(part);
        return this;
    }

    Strip padTo(int column) {
        return add(" ".repeat(Math.max(0, column - width)), Ink.PLAIN);
    }

    Strip copy() {
        return new Strip().add(this);
    }

    /** The same text, all in one ink. */
    Strip in(Ink ink) {
        return of(text.toString(), ink);
    }

    int width() {
        return width;
    }

    int length() {
        return text.length();
    }

    boolean isEmpty() {
        return length() == 0;
    }

    char charAt(int index) {
        return text.charAt(index);
    }

    Ink inkAt(int index) {
        return Ink.of(inks.charAt(index));
    }

    /** The end of the longest part that starts at {@code from} and fits in so many columns. */
    int fit(int from, int columns) {
        int end = from;
        int left = columns;
        while (end < length()) {
            int codePoint = Character.codePointAt(text, end);
            left -= Columns.of(codePoint);
            if (left < 0) {
                break;
            }
            end += Character.charCount(codePoint);
        }
        return end;
    }

    /** Appends the text as a line, less any spaces at its end. */
    void print(StringBuilder out, boolean coloured) {
        int end = length();
        while (end > 0 && charAt(end - 1) == ' ') {
            end--;
        }
        int from = 0;
        while (from < end) {
            String colour = coloured ? inkAt(from).colour() : "";
            int to = coloured ? from + 1 : end;
            while (to < end && inkAt(to).colour().equals(colour)) {
                to++;
            }
            if (colour.isEmpty()) {
                out.append(text.substring(from, to));
            } else {
                out.append("\033[").append(colour).append('m');
                out.append(text.substring(from, to)).append("\033[0m");
            }
            from = to;
        }
        out.append('\n');
    }
}
