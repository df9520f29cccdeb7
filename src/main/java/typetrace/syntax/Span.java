package typetrace.syntax;

/** The characters of a source from {@code start} up to, but without, {@code end}. */
public record Span(int start, int end) {
    /** For what has no place in the user's source, such as a prelude name. */
    public static final Span NONE = new Span(0, 0);

    public Span to(Span last) {
        return new Span(start, last.end);
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    public boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }

    public boolean isEmpty() {
        return start == end;
    }
}
