package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads trees that are drawn with dashed bars, premises side by side above their conclusion. */
final class Bars {
    private static final Pattern BAR = Pattern.compile("(?<![^ )\\]])(-{3,}|[─—━_‾=¯]{3,})(?![>|])");
    private static final Pattern CELL = Pattern.compile("[^ ]+( [^ ]+)*");

    /** A bar with its label, or a formula, with the columns that it takes. */
    private static final class Cell {
        final boolean isBar;
        final int start;
        final List<Cell> above = new ArrayList<>();
        int end;
        Line line;
        boolean taken;

        Cell(boolean isBar, Line line, int start, int end) {
            this.isBar = isBar;
            this.line = line;
            this.start = start;
            this.end = end;
        }

        /** Negative for cells that are apart. */
        int overlap(Cell other) {
            return Math.min(end, other.end) - Math.max(start, other.start);
        }

        Line tree() {
            if (above.isEmpty()) {
                return line;
            }
            Cell bar = above.get(0);
            List<Cell> premises = new ArrayList<>(bar.above);
            premises.sort(Comparator.comparingInt(cell -> cell.start));
            return line.under(premises.stream().map(Cell::tree).toList()).labelled(bar.line.text());
        }
    }

    private Bars() {}

    /** The trees of a paragraph, or the paragraph as it is if it has no bars between judgements. */
    static List<Line> trees(List<Line> paragraph) {
        if (paragraph.stream().noneMatch(Bars::hasBar)) {
            return paragraph;
        }
        List<List<Cell>> rows = paragraph.stream().map(Bars::cells).toList();
        for (int i = 1; i < rows.size(); i++) {
            for (Cell bar : only(rows.get(i - 1), true)) {
                nearest(bar, only(rows.get(i), false))
                        .filter(cell -> cell.line.tokens().has(COLON, COLONS) && cell.above.isEmpty())
                        .ifPresent(cell -> take(cell, bar));
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            for (Cell cell : only(rows.get(i), false)) {
                barBelow(cell, rows.subList(i + 1, rows.size())).ifPresent(bar -> take(bar, cell));
            }
        }
        List<Cell> all = rows.stream().flatMap(List::stream).toList();
        if (all.stream().noneMatch(cell -> cell.isBar && !cell.above.isEmpty())) {
            return paragraph;
        }
        return all.stream()
                .filter(cell -> !cell.isBar && !cell.taken)
                .map(Cell::tree)
                .toList();
    }

    private static boolean hasBar(Line line) {
        return BAR.matcher(line.text()).find();
    }

    private static void take(Cell below, Cell above) {
        below.above.add(above);
        above.taken = true;
    }

    private static List<Cell> only(List<Cell> row, boolean bars) {
        return row.stream().filter(cell -> cell.isBar == bars).toList();
    }

    private static Optional<Cell> nearest(Cell cell, List<Cell> others) {
        return others.stream().max(Comparator.comparingInt(cell::overlap));
    }

    /** The first bar straight below a premise or, for one that overhangs its bar, the nearest in the next row. */
    private static Optional<Cell> barBelow(Cell cell, List<List<Cell>> rows) {
        if (!looksLikePremise(cell.line)) {
            return Optional.empty();
        }
        Optional<Cell> beside = Optional.empty();
        for (int i = 0; i < rows.size(); i++) {
            Optional<Cell> bar = nearest(
                    cell,
                    only(rows.get(i), true).stream()
                            .filter(other -> other.taken)
                            .toList());
            if (bar.isPresent() && cell.overlap(bar.get()) > 0) {
                return bar;
            }
            beside = i == 0 ? bar : beside;
        }
        return beside;
    }

    private static boolean looksLikePremise(Line line) {
        Tokens tokens = line.tokens();
        boolean heading = tokens.type(tokens.size() - 1) == COLON || tokens.startsDefinition();
        return Judgement.isOne(line)
                || NamedTrees.isName(tokens)
                || tokens.hasWord("fresh")
                || (!heading && tokens.has(COLON, COLONS, MEMBER, HOLE, ELLIPSIS) && !Words.isCommon(tokens.text(0)));
    }

    private static List<Cell> cells(Line line) {
        List<Cell> cells = new ArrayList<>();
        String text = line.text();
        int from = 0;
        for (Matcher bar = BAR.matcher(text); bar.find(); from = bar.end()) {
            formulas(line, from, bar.start(), cells);
            Cell cell = new Cell(true, line.withText(""), bar.start(), bar.end());
            int last = cells.size() - 1;
            if (last >= 0
                    && !cells.get(last).isBar
                    && RuleNames.isLabel(cells.get(last).line.tokens())) {
                cell.line = cells.remove(last).line;
            }
            cells.add(cell);
        }
        formulas(line, from, text.length(), cells);
        return cells;
    }

    private static void formulas(Line line, int from, int to, List<Cell> cells) {
        for (Matcher found = CELL.matcher(line.text().substring(from, to)); found.find(); ) {
            Cell cell = new Cell(false, line.withText(found.group()), from + found.start(), from + found.end());
            Cell before = cells.isEmpty() ? null : cells.get(cells.size() - 1);
            if (before == null || !belongsTo(before, cell)) {
                cells.add(cell);
            } else {
                before.line = line.withText(before.line.text() + "  " + found.group());
                before.end = before.isBar ? before.end : cell.end;
            }
        }
    }

    /** Whether a cell is the label of the bar before it, or the rest of the formula before it. */
    private static boolean belongsTo(Cell before, Cell cell) {
        Tokens left = before.line.tokens();
        Tokens right = cell.line.tokens();
        if (before.isBar) {
            return !Judgement.isOne(cell.line)
                    && (!right.has(COLON, MEMBER) || cell.start - before.end < Tokens.WIDE)
                    && (left.isEmpty() || !RuleNames.isLabel(right));
        }
        boolean unfinished = left.is(left.size() - 1, TURNSTILE, COLON, COMMA, ARROW, EQUALS)
                || (left.is(left.size() - 1, YIELDS) && !Judgement.isOne(cell.line));
        return unfinished
                || right.is(0, YIELDS, COLON, COLONS, ARROW, EQUALS, MEMBER)
                || (right.is(0, TURNSTILE) && !Judgement.isOne(before.line) && cell.start - before.end <= Tokens.WIDE)
                || (RuleNames.isLabel(right) && Judgement.isOne(before.line));
    }
}
