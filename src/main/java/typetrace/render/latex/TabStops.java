package typetrace.render.latex;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import typetrace.render.tex.Ruler;

/** Shares the width of a line among the columns of a grid. */
final class TabStops {
    private static final double NARROW = 100;
    private static final double ROUNDING = 0.01;

    private final double width;
    private final IntToDoubleFunction gapAfter;

    /** Where each column starts, and last where the last one ends. */
    private final double[] edges;

    TabStops(List<Grid.Row> rows, double width, IntToDoubleFunction gapAfter) {
        this.width = width;
        this.gapAfter = gapAfter;
        double[] wanted = wanted(rows, width);
        int last = wanted.length - 1;
        double cap = cap(
                wanted, width - IntStream.range(0, last).mapToDouble(gapAfter).sum());
        edges = new double[wanted.length + 1];
        for (int c = 0; c <= last; c++) {
            double gap = c < last ? gapAfter.applyAsDouble(c) : 0;
            edges[c + 1] = edges[c] + Math.min(wanted[c], cap) + gap;
        }
    }

    private static double[] wanted(List<Grid.Row> rows, double width) {
        int last = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(1) - 1;
        double[] wanted = new double[Math.max(last, 0) + 1];
        for (Grid.Row row : rows) {
            for (int c = 0; c < row.cells().size(); c++) {
                if (c < row.cells().size() - 1 || c == last) {
                    wanted[c] = Math.max(wanted[c], row.width(c));
                } else if (c > 0) {
                    wanted[last] = Math.max(wanted[last], Math.min(row.width(c), width / 4));
                }
            }
        }
        return wanted;
    }

    /** Narrow columns get what they want, and the wide ones share the rest equally. */
    private static double cap(double[] wanted, double room) {
        double[] sorted = wanted.clone();
        Arrays.sort(sorted);
        double left = room;
        for (int i = 0; i < sorted.length; i++) {
            if (sorted[i] * (sorted.length - i) > left) {
                return left / (sorted.length - i);
            }
            left -= sorted[i];
        }
        return room;
    }

    /** The width that the columns take together. */
    double extent() {
        return edges[edges.length - 1];
    }

    double room(Grid.Row row, int column) {
        boolean last = column == row.cells().size() - 1;
        return (last ? width : edges[column + 1] - gapAfter.applyAsDouble(column)) - edges[column];
    }

    boolean fits(Grid.Row row, int column) {
        return row.width(column) <= room(row, column) + ROUNDING;
    }

    /** The first cell that would break into many short lines, or -1. */
    int firstSqueezed(Grid.Row row) {
        for (int c = 0; c < row.cells().size(); c++) {
            double room = room(row, c);
            boolean last = c == row.cells().size() - 1;
            if (!fits(row, c) && (room < NARROW || (!last && row.width(c) > 2 * room))) {
                return c;
            }
        }
        return -1;
    }

    /** The line of a tabbing environment that sets the stops. */
    String tex(double margin) {
        StringBuilder tex = new StringBuilder(margin == 0 ? "" : stop(margin) + "\\+");
        for (int c = 1; c < edges.length - 1; c++) {
            tex.append(stop(edges[c] - edges[c - 1]));
        }
        return tex.toString();
    }

    private static String stop(double distance) {
        return Markup.command("hspace", Ruler.ems(distance)) + "\\=";
    }
}
