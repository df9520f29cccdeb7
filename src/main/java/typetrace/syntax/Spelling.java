package typetrace.syntax;

/**
 * Spells any part of a source on one line, as the user wrote it but without comments. Pasted typography is spelt as the
 * plain code that it was read as. What layout said with line breaks is said with semicolons, and with brackets around a
 * block that would otherwise swallow what follows it.
 */
public interface Spelling {
    /** Keeps a space at either end where the source has one, so that neighbouring stretches can be joined. */
    String between(int start, int end, int enough);

    /** The first token from an offset on that is not one of the given marks, or else the last token. */
    Span next(int offset, String skipped);

    /** Stops at the first token that takes the text past {@code enough} characters. */
    default String of(Span span, int enough) {
        return between(span.start(), span.end(), enough).strip();
    }

    default String of(Span span) {
        return of(span, Integer.MAX_VALUE);
    }
}
