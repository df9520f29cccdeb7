package typetrace.check.read;

import java.util.List;
import typetrace.types.Scheme;

/**
 * A context as written, with its abbreviations expanded.
 *
 * @param elided whether some of it is left to the reader, as by {@code …} or a name that is not defined
 */
public record Assumptions(List<Entry> entries, boolean elided) {
    public static final Assumptions UNWRITTEN = new Assumptions(List.of(), true);

    /** An operator's name has no parentheses. */
    public record Entry(String name, Scheme scheme) {}
}
