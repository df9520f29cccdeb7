package typetrace.render.latex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import typetrace.document.Cue;
import typetrace.document.Text;
import typetrace.render.tex.LineBreaker;
import typetrace.render.tex.Ruler;

/** Sets rows of texts in left-aligned columns that share a given width. A cell too wide for its column is broken. */
final class Grid {
    static final double MARGIN = 12;
    static final double GAP = 15;

    /** The width of {@code \ttMore}, which sets in the rest of a broken cell. */
    static final double HANG = 13;

    private static final double SPACE_AROUND = 9;

    /** Lines that a page break does not part from the start or the end of the table, or from their row. */
    private static final int KEPT_LINES = 2;

    private final List<Row> rows = new ArrayList<>();
    private final String environment;
    private final double margin;
    private final IntToDoubleFunction gapAfter;

    /**
     * The last cell of a row that is short of cells runs to the right edge.
     *
     * @param indent of the first cell
     * @param markup writes a line of the cell with a given index
     */
    record Row(
            List<Text> cells,
            double indent,
            boolean header,
            BiFunction<Integer, Text, String> markup,
            @Nullable Cue cue) {
        Row(List<Text> cells, double indent, @Nullable Cue cue) {
            this(cells, indent, false, (column, line) -> Markup.text(line), cue);
        }

        double width(int column) {
            return Ruler.width(cells.get(column)) + (column == 0 ? indent : 0);
        }
    }

    Grid(String environment, double margin, IntToDoubleFunction gapAfter) {
        this.environment = environment;
        this.margin = margin;
        this.gapAfter = gapAfter;
    }

    void add(Row row) {
        rows.add(row);
    }

    List<Item> items(double width, int depth) {
        double[] edges = edges(width - margin);
        Item.Columns columns = new Item.Columns(environment, stops(edges));
        List<Item> items = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            List<List<Text>> cells = broken(row, edges, width - margin);
            int lines = cells.stream().mapToInt(List::size).max().orElse(1);
            for (int line = 0; line < lines; line++) {
                boolean first = items.isEmpty();
                List<String> tex = line(row, cells, line, edges[edges.length - 1]);
                double height = height(cells, line) + (first ? SPACE_AROUND : 0) + (row.header() ? 4 : 0);
                boolean keep = line < lines - 1
                        ? line < KEPT_LINES
                        : r < rows.size() - 1 && (first || r == rows.size() - KEPT_LINES);
                items.add(new Item(new Item.Cells(columns, first, tex), depth, height, keep, row.cue()));
            }
        }
        return items;
    }

    /** Where each column starts, and last where the last one ends. */
    private double[] edges(double width) {
        double[] wanted = wanted(width);
        double gaps =
                IntStream.range(0, wanted.length - 1).mapToDouble(gapAfter).sum();
        double cap = cap(wanted, width - gaps);
        double[] edges = new double[wanted.length + 1];
        for (int c = 0; c < wanted.length; c++) {
            edges[c + 1] =
                    edges[c] + Math.min(wanted[c], cap) + (c < wanted.length - 1 ? gapAfter.applyAsDouble(c) : 0);
        }
        return edges;
    }

    private double[] wanted(double width) {
        int last = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(1) - 1;
        double[] wanted = new double[Math.max(last, 0) + 1];
        for (Row row : rows) {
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

    private String stops(double[] edges) {
        StringBuilder stops = new StringBuilder(margin == 0 ? "" : "\\hspace{" + Ruler.ems(margin) + "}\\=\\+");
        for (int c = 1; c < edges.length - 1; c++) {
            stops.append("\\hspace{").append(Ruler.ems(edges[c] - edges[c - 1])).append("}\\=");
        }
        return stops.toString();
    }

    private List<List<Text>> broken(Row row, double[] edges, double width) {
        List<List<Text>> cells = new ArrayList<>();
        for (int c = 0; c < row.cells().size(); c++) {
            double room = (c == row.cells().size() - 1 ? width : edges[c + 1] - gapAfter.applyAsDouble(c)) - edges[c];
            Text cell = row.cells().get(c);
            boolean fits = row.width(c) <= room + 0.01;
            cells.add(fits ? List.of(cell) : LineBreaker.lines(cell, room - HANG - (c == 0 ? row.indent() : 0)));
        }
        return cells;
    }

    private static List<String> line(Row row, List<List<Text>> cells, int line, double width) {
        List<String> tex = new ArrayList<>();
        for (int c = 0; c < cells.size(); c++) {
            String lead = c == 0 && row.indent() > 0 ? "\\hspace*{" + Ruler.ems(row.indent()) + "}" : "";
            List<Text> lines = cells.get(c);
            tex.add(
                    line < lines.size()
                            ? lead
                                    + (line > 0 ? "\\ttMore " : "")
                                    + row.markup().apply(c, lines.get(line))
                            : "");
        }
        while (tex.size() > 1 && tex.get(tex.size() - 1).isEmpty()) {
            tex.remove(tex.size() - 1);
        }
        if (row.header() && cells.stream().allMatch(lines -> lines.size() <= line + 1)) {
            tex.set(0, Markup.command("ttHeadRule", Ruler.ems(width)) + tex.get(0));
        }
        return tex;
    }

    private static double height(List<List<Text>> cells, int line) {
        return cells.stream()
                .filter(lines -> line < lines.size())
                .mapToDouble(lines -> Ruler.height(lines.get(line)))
                .max()
                .orElse(Ruler.height(Text.EMPTY));
    }
}
