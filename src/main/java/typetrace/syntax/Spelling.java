package typetrace.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells any part of a source on one line, as the user wrote it but without comments. What layout said with line breaks
 * is said with semicolons.
 */
public final class Spelling {
    /**
     * A token. Where layout starts a new item of a block there is a {@code ;} with an empty span, just after the token
     * before it. The text is that of the source, except where pasted typography was read as plain code.
     *
     * @param block for a bracket that keeps a block from swallowing what follows it on one line, that block; the bracket
     *     is only spelt where something does follow
     */
    public record Lexeme(
            String text, int start, int end, @Nullable Span block) {
        public Lexeme(String text, int start, int end) {
            this(text, start, end, null);
        }
    }

    private final List<Lexeme> lexemes;

    public Spelling(List<Lexeme> lexemes) {
        this.lexemes = lexemes;
    }

    public String of(Span span) {
        return of(span, Integer.MAX_VALUE);
    }

    /** Stops at the first token that takes the text past {@code enough} characters. */
    public String of(Span span, int enough) {
        return between(span.start(), span.end(), enough).strip();
    }

    /** Keeps a space at either end where the source has one, so that neighbouring stretches can be joined. */
    public String between(int start, int end, int enough) {
        StringBuilder text = new StringBuilder();
        int position = start;
        for (int i = firstFrom(start); i < lexemes.size() && text.length() <= enough; i++) {
            Lexeme lexeme = lexemes.get(i);
            if (lexeme.start() >= end) {
                break;
            }
            Span block = lexeme.block();
            if (block != null && (block.start() <= start || block.end() >= end)) {
                continue;
            }
            text.append(lexeme.start() > position ? " " : "").append(lexeme.text());
            position = lexeme.end();
        }
        return position < end ? text + " " : text.toString();
    }

    /** The first token from an offset on that is not one of the given marks. */
    public Lexeme next(int offset, String skipped) {
        int i = firstFrom(offset);
        while (i < lexemes.size() - 1
                && lexemes.get(i).text().length() == 1
                && skipped.contains(lexemes.get(i).text())) {
            i++;
        }
        return lexemes.get(Math.min(i, lexemes.size() - 1));
    }

    private int firstFrom(int offset) {
        int low = 0;
        int high = lexemes.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lexemes.get(middle).start() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
