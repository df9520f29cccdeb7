package typetrace.render.tex;

import java.util.ArrayList;
import java.util.List;
import typetrace.document.Formula;
import typetrace.document.Inline;
import typetrace.document.Text;

/**
 * Breaks a text into lines of a given width, each at the best space that leaves it reasonably full. A break stands for
 * the space that it replaces. A line that has no space ends in {@link Atoms#CONTINUED}.
 */
public final class LineBreaker {
    private static final double LEAST_WIDTH = 30;
    private static final double LEAST_FILL = 0.4;
    private static final Formula CONTINUED = Formula.of(Atoms.CONTINUED);

    private final List<Piece> pieces;
    private final double width;

    private LineBreaker(Text text, double width) {
        this.pieces = Piece.of(text, width - Ruler.width(CONTINUED));
        this.width = width;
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
        List<Text> lines = new ArrayList<>();
        int from = 0;
        while (from < pieces.size()) {
            int end = fitting(from, width);
            int space = end == pieces.size() ? end : bestSpace(from, end);
            if (space > from) {
                lines.add(join(from, space));
                from = space + 1;
            } else {
                end = fitting(from, width - Ruler.width(CONTINUED));
                lines.add(Text.of(join(from, end), CONTINUED));
                from = end;
            }
        }
        return lines;
    }

    /** The index of the first piece that does not fit. */
    private int fitting(int from, double room) {
        int end = from + 1;
        double filled = pieces.get(from).width();
        while (end < pieces.size() && filled + pieces.get(end).width() <= room) {
            filled += pieces.get(end++).width();
        }
        return end;
    }

    /** The last of the cheapest spaces up to {@code end}, or {@code from} if there is none. */
    private int bestSpace(int from, int end) {
        int best = from;
        int least = Piece.SOLID;
        double filled = 0;
        for (int i = from + 1; i <= end; i++) {
            filled += pieces.get(i - 1).width();
            int cost = pieces.get(i).cost();
            if (cost != Piece.SOLID && cost <= least) {
                best = i;
                least = filled < LEAST_FILL * width && cost != Piece.BETWEEN_FORMULAS ? Piece.SOLID : cost;
            }
        }
        return best;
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
