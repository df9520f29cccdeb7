package typetrace.render.tex;

import java.util.ArrayList;
import java.util.List;
import typetrace.document.Formula;
import typetrace.document.Inline;
import typetrace.document.Text;

/**
 * Breaks a text into lines of a given width. As in Knuth and Plass's method, the breaks are chosen together: few, at
 * loose places, and with lines of like length. A break stands for the space that it replaces. A line that has no space
 * ends in {@link Atoms#CONTINUED}.
 */
public final class LineBreaker {
    private static final double LEAST_WIDTH = 30;
    private static final Formula CONTINUED = Formula.of(Atoms.CONTINUED);

    // In the units of a piece's cost.
    private static final double PER_LINE = 6;
    private static final double EMPTY_LINE = 8;
    private static final double EMPTY_LAST_LINE = 4;
    private static final double WITHIN_WORD = 10_000;

    private final List<Piece> pieces;
    private final double width;
    private final double widthIfContinued;

    /** The best line that starts at each piece. */
    private final Line[] best;

    /** A line ends before the piece {@code end}. Its cost includes that of the lines after it. */
    private record Line(int end, boolean continued, double cost) {}

    private LineBreaker(Text text, double width) {
        this.width = width;
        this.widthIfContinued = width - Ruler.width(CONTINUED);
        this.pieces = Piece.of(text, widthIfContinued);
        this.best = new Line[pieces.size()];
    }

    /** One line at least. */
    public static List<Text> lines(Text text, double width) {
        return Ruler.width(text) <= width ? List.of(text) : new LineBreaker(text, Math.max(width, LEAST_WIDTH)).lines();
    }

    public static List<Formula> lines(Formula formula, double width) {
        return lines(Text.of(formula), width).stream()
                .map(line -> Formula.of(line.parts().toArray()))
                .toList();
    }

    private List<Text> lines() {
        for (int from = pieces.size() - 1; from >= 0; from--) {
            best[from] = bestLine(from);
        }
        List<Text> lines = new ArrayList<>();
        int from = 0;
        while (from < pieces.size()) {
            Line line = best[from];
            Text text = join(from, line.end());
            lines.add(line.continued() ? Text.of(text, CONTINUED) : text);
            from = line.continued() ? line.end() : line.end() + 1;
        }
        return lines.isEmpty() ? List.of(Text.EMPTY) : lines;
    }

    private Line bestLine(int from) {
        Line chosen = new Line(from + 1, true, Double.POSITIVE_INFINITY);
        int fullest = from + 1;
        double filled = 0;
        for (int end = from + 1; end <= pieces.size(); end++) {
            filled += pieces.get(end - 1).width();
            if (filled > width && end > from + 1) {
                break;
            }
            fullest = filled <= widthIfContinued ? end : fullest;
            double slack = (1 - filled / width) * (1 - filled / width);
            if (end == pieces.size()) {
                return new Line(end, false, EMPTY_LAST_LINE * slack);
            }
            int space = pieces.get(end).cost();
            double cost = PER_LINE + space + EMPTY_LINE * slack + costFrom(end + 1);
            if (space != Piece.SOLID && cost <= chosen.cost()) {
                chosen = new Line(end, false, cost);
            }
        }
        double cost = WITHIN_WORD + costFrom(fullest);
        return cost < chosen.cost() ? new Line(fullest, true, cost) : chosen;
    }

    private double costFrom(int piece) {
        return piece < best.length ? best[piece].cost() : 0;
    }

    private Text join(int from, int to) {
        List<Inline> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            Piece.Origin origin = pieces.get(i).origin();
            text.append(pieces.get(i).text());
            if (i + 1 == to || pieces.get(i + 1).origin().number() != origin.number()) {
                append(parts, origin.remake().apply(text.toString()));
                text.setLength(0);
            }
        }
        return new Text(List.copyOf(parts));
    }

    private static void append(List<Inline> parts, Inline part) {
        int last = parts.size() - 1;
        if (last >= 0 && parts.get(last) instanceof Formula before && part instanceof Formula) {
            parts.set(last, Formula.of(before, part));
        } else {
            parts.add(part);
        }
    }
}
