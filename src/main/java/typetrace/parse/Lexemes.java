package typetrace.parse;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import typetrace.syntax.Span;
import typetrace.syntax.Spelling;

/** The lexemes of a source. They are kept as offsets, since most of those of a long file are never spelt. */
final class Lexemes extends AbstractList<Spelling.Lexeme> {
    /** In place of an end, marks where a block opens. */
    private static final int RESERVED = -1;

    private final String text;
    private final Map<Integer, Spelling.Lexeme> brackets = new HashMap<>();
    private int[] offsets = new int[64];
    private int size;

    Lexemes(String text) {
        this.text = text;
    }

    /** An empty word is the semicolon that layout implies. */
    void append(Word word) {
        append(word.start(), word.end());
    }

    private int append(int start, int end) {
        if (2 * size == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * (size + size / 2));
        }
        offsets[2 * size] = start;
        offsets[2 * size + 1] = end;
        return size++;
    }

    /** Keeps a place for the opening bracket of a block, in case it turns out to need one. */
    int reserve(int offset) {
        return append(offset, RESERVED);
    }

    /** Puts a pair of brackets around a block that ends here, which on one line would swallow what follows it. */
    void bracket(int reserved, int end, String pair) {
        Span block = new Span(offsets[2 * reserved], end);
        brackets.put(reserved, new Spelling.Lexeme(" " + pair.charAt(0), block.start(), block.start(), block));
        brackets.put(reserve(end), new Spelling.Lexeme(" " + pair.charAt(1), end, end, block));
    }

    @Override
    public Spelling.Lexeme get(int index) {
        int start = offsets[2 * index];
        int end = offsets[2 * index + 1];
        if (end == RESERVED) {
            return brackets.getOrDefault(index, new Spelling.Lexeme("", start, start));
        }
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
