package typetrace.document;

/** A piece of a sentence. */
public sealed interface Inline permits Inline.Words, Inline.Strong, Inline.Code, Formula {

    record Words(String text) implements Inline {}

    record Strong(String text) implements Inline {}

    /** Code within a sentence. Plain text puts it in backticks where the sentence has words too. */
    record Code(String text) implements Inline {}
}
