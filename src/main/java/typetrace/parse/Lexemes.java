package typetrace.parse;

import java.util.AbstractList;
import java.util.Arrays;
import typetrace.syntax.Spelling;

/** The lexemes of a source. They are kept as offsets, since most of those of a long file are never spelt. */
final class Lexemes extends AbstractList<Spelling.Lexeme> {
    private final String text;
    private int[] offsets = new int[64];
    private int size;

    Lexemes(String text) {
        this.text = text;
    }

    /** An empty word is the semicolon that layout implies. */
    void append(Word word) {
        if (2 * size == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * (size + size / 2));
        }
        offsets[2 * size] = word.start();
        offsets[2 * size + 1] = word.end();
        size++;
    }

    @Override
    public Spelling.Lexeme get(int index) {
        int start = offsets[2 * index];
        int end = offsets[2 * index + 1];
        return new Spelling.Lexeme(
                start == end ? ";" : oneLine(Typography.plain(text.substring(start, end))), start, end);
    }

    @Override
    public int size() {
        return size;
    }

    /** Writes the line breaks of a string as escapes, and closes up those that a backslash hides. */
    private static String oneLine(String token) {
        return token.indexOf('\n') < 0
                ? token
                : token.replaceAll("\\\\[ \t]*\n\\s*(\\\\(?![nt\"]))?", "").replace("\n", "\\n");
    }
}
