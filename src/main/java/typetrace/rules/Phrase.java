package typetrace.rules;

import typetrace.syntax.Span;

/**
 * Where a term's spelling comes from.
 *
 * @param lead what goes in front when the term stands alone: the rest of {@code fun f x -> e} is the lead {@code fun}
 *     and the span {@code x -> e}
 * @param prefix whether this is an operator's application that is typed as {@code (+) a} or {@code (+) a b}
 */
public record Phrase(Span span, Span lead, boolean prefix) {

    public static Phrase of(Span span) {
        return new Phrase(span, Span.NONE, false);
    }

    static Phrase after(Span lead, Span span) {
        return new Phrase(span, lead, false);
    }
}
