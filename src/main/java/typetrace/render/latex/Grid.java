package typetrace.render.latex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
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
    private static final double HEAD_RULE = 4;

    /** How many lines of a broken row stay with its first at the end of a page. */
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

        /** The row with other cells, which start in a given column. */
        Row with(int column, List<Text> rest) {
            List<Text> all = new ArrayList<>(Collections.nCopies(column, Text.EMPTY));
            all.addAll(rest);
            return new Row(all, column == 0 ? indent : 0, header, markup, cue);
        }

        /** Whether it is a remark on the row before, with no number of its own. */
        boolean continues(Row before) {
            return !cells.isEmpty()
                    && cells.get(0).isEmpty()
                    && !before.cells.isEmpty()
                    && !before.cells.get(0).isEmpty();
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
        TabStops stops = new TabStops(rows, width - margin, gapAfter);
        Item.Columns columns = new Item.Columns(environment, stops.tex(margin));
        List<Row> spread =
                rows.stream().flatMap(row -> spread(row, stops).stream()).toList();
        List<Item> items = new ArrayList<>();
        for (int r = 0; r < spread.size(); r++) {
            Row row = spread.get(r);
            List<List<Text>> cells = broken(row, stops);
            int lines = cells.stream().mapToInt(List::size).max().orElse(1);
            for (int line = 0; line < lines; line++) {
                Item.Cells tex = new Item.Cells(columns, items.isEmpty(), line(row, cells, line, stops));
                double height =
                        height(cells, line) + (items.isEmpty() ? SPACE_AROUND : 0) + (row.header() ? HEAD_RULE : 0);
                boolean keep = line < lines - 1 ? line < KEPT_LINES : staysWithNext(spread, r);
                items.add(new Item(tex, depth, height, keep, row.cue()));
            }
        }
        return items;
    }

    private static boolean staysWithNext(List<Row> rows, int index) {
        int after = rows.size() - 1 - index;
        return after > 0 && (index == 0 || after == 1 || rows.get(index + 1).continues(rows.get(index)));
    }

    /** A long cell is not squeezed into a narrow column: it runs to the edge, and the rest of its row goes below it. */
    private static List<Row> spread(Row row, TabStops stops) {
        List<Text> cells = row.cells();
        int squeezed = stops.firstSqueezed(row);
        int below = Math.min(squeezed + 1, cells.size() - 1);
        if (squeezed < 0 || row.header() || (squeezed == below && below < 2)) {
            return List.of(row);
        }
        List<Text> rest = cells.subList(below, cells.size());
        Row aligned = row.with(below, rest);
        return List.of(
                row.with(0, cells.subList(0, below)),
                stops.firstSqueezed(aligned) < 0 ? aligned : row.with(1, List.of(runOn(rest))));
    }

    /** Cells as one text, each after a wide space. */
    static Text runOn(List<Text> cells) {
        return Text.of(cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> Text.of("\u2007\u2007 ", cell))
                .toArray());
    }

    private static List<List<Text>> broken(Row row, TabStops stops) {
        List<List<Text>> cells = new ArrayList<>();
        for (int c = 0; c < row.cells().size(); c++) {
            Text cell = row.cells().get(c);
            double room = stops.room(row, c) - HANG - (c == 0 ? row.indent() : 0);
            cells.add(stops.fits(row, c) ? List.of(cell) : LineBreaker.lines(cell, room));
        }
        return cells;
    }

    private static List<String> line(Row row, List<List<Text>> cells, int line, TabStops stops) {
        List<String> tex = new ArrayList<>();
        for (int c = 0; c < cells.size(); c++) {
            String indent = c == 0 && row.indent() > 0 ? Markup.command("hspace*", Ruler.ems(row.indent())) : "";
            String lead = line > 0 ? indent + "\\ttMore " : indent;
            List<Text> lines = cells.get(c);
            tex.add(line < lines.size() ? lead + row.markup().apply(c, lines.get(line)) : "");
        }
        while (tex.size() > 1 && tex.get(tex.size() - 1).isEmpty()) {
            tex.remove(tex.size() - 1);
        }
        if (row.header() && cells.stream().allMatch(lines -> lines.size() <= line + 1)) {
            tex.set(0, Markup.command("ttHeadRule", Ruler.ems(stops.extent())) + tex.get(0));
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
