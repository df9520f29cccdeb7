package typetrace.check.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of the work without its markup. In a tree it is a conclusion, and has its premises. */
public final class Line {
    private final int number;
    private final String text;
    private final List<Line> premises;
    private @Nullable Tokens tokens;

    public Line(int number, String text) {
        this(number, text, List.of());
    }

    Line(int number, String text, List<Line> premises) {
        this.number = number;
        this.text = text;
        this.premises = premises;
    }

    /** Its number in the file. A line that was wrapped has that of its start. */
    public int number() {
        return number;
    }

    public String text() {
        return text;
    }

    public List<Line> premises() {
        return premises;
    }

    public Tokens tokens() {
        if (tokens == null) {
            tokens = Tokens.of(number, text);
        }
        return tokens;
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    public int indent() {
        return text.length() - text.stripLeading().length();
    }

    Line withText(String other) {
        return other.equals(text) ? this : new Line(number, other, premises);
    }

    public Line under(List<Line> others) {
        Line line = new Line(number, text, others);
        line.tokens = tokens;
        return line;
    }

    /** The wide gap is what tells a rule's name from the end of a type. */
    Line labelled(String label) {
        String name = label.strip();
        boolean bracketed = name.startsWith("(") || name.startsWith("[");
        return name.isEmpty() ? this : withText(text + "    " + (bracketed ? name : "(" + name + ")"));
    }
}
