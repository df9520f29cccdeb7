package typetrace.render.latex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import typetrace.document.Block;
import typetrace.document.Cue;
import typetrace.document.Document;
import typetrace.document.Inline;
import typetrace.document.Text;
import typetrace.render.tex.Part;
import typetrace.render.tex.Ruler;

/** Deals items out to beamer frames, on which they appear in the order of the inference. */
final class Slides {
    private final Sheet sheet;
    private final StringBuilder tex = new StringBuilder();
    private final List<Item> frame = new ArrayList<>();
    private String title;

    private Slides(Sheet sheet, String title) {
        this.sheet = sheet;
        this.title = title;
    }

    static String write(Document document, Sheet sheet) {
        Slides slides = new Slides(sheet, title(document, sheet));
        List<Item> items = Galley.of(document.blocks(), sheet);
        int from = 0;
        while (from < items.size()) {
            int to = from;
            while (to < items.size() && items.get(to).content() instanceof Item.Trees) {
                to++;
            }
            if (to > from && to < items.size() && items.get(to).content() instanceof Item.Names names) {
                slides.addTrees(items.subList(from, to), names);
            } else {
                to = from;
                slides.add(items.get(from));
            }
            from = to + 1;
        }
        slides.flush(slides.frame.size());
        return slides.tex.toString();
    }

    /** A program of one short line stays in view as the title of every frame. */
    private static String title(Document document, Sheet sheet) {
        String source = document.source().strip();
        Text code = Text.of(new Inline.Code(source));
        boolean brief = !source.isEmpty() && !source.contains("\n") && Ruler.width(code) <= Galley.titleWidth(sheet);
        return Galley.shortTitle(brief ? code : Text.of(new Inline.Words(document.title())), sheet);
    }

    private void add(Item item) {
        if (item.content() instanceof Item.Section section) {
            flush(frame.size());
            title = section.shortTitle();
            return;
        }
        makeRoom(item.height());
        frame.add(item);
    }

    private void makeRoom(double needed) {
        if (height(frame) + needed > sheet.height()) {
            int kept = frame.size();
            while (kept > 0 && frame.get(kept - 1).keepWithNext()) {
                kept--;
            }
            flush(height(frame.subList(kept, frame.size())) + needed > sheet.height() ? frame.size() : kept);
        }
    }

    /** An audience cannot turn back, so each frame defines the names in its trees, as far as it has room. */
    private void addTrees(List<Item> rows, Item.Names names) {
        Glossary glossary = new Glossary(names.rows());
        int from = 0;
        while (from < rows.size()) {
            makeRoom(heightWithNames(rows.subList(from, from + 1), glossary, names));
            int to = from + 1;
            while (to < rows.size()
                    && height(frame) + heightWithNames(rows.subList(from, to + 1), glossary, names) <= sheet.height()) {
                to++;
            }
            List<Item> trees = rows.subList(from, to);
            trees.forEach(this::add);
            List<List<Block.Equation>> choices = glossary.choicesFor(parts(trees));
            List<Block.Equation> chosen = choices.stream()
                    .filter(choice -> height(frame) + height(names.set(choice)) <= sheet.height())
                    .findFirst()
                    .orElse(choices.get(choices.size() - 1));
            glossary.markShown(chosen);
            names.set(chosen).forEach(this::add);
            from = to;
        }
        names.set(glossary.notShown()).forEach(this::add);
    }

    private static double heightWithNames(List<Item> trees, Glossary glossary, Item.Names names) {
        return height(trees)
                + height(names.set(glossary.choicesFor(parts(trees)).get(1)));
    }

    private static List<Part> parts(List<Item> trees) {
        return trees.stream()
                .flatMap(row -> ((Item.Trees) row.content()).parts().stream())
                .toList();
    }

    private static double height(List<Item> items) {
        return items.stream().mapToDouble(Item::height).sum();
    }

    private void flush(int count) {
        List<Item> items = frame.subList(0, count);
        if (!items.isEmpty()) {
            List<Item> timed = timed(items);
            tex.append(tex.isEmpty() ? "" : "\n").append("\\begin{frame}[t]{" + title + "}\n");
            tex.append(new ItemWriter(sheet, Overlays.of(timed)).write(timed)).append("\\end{frame}\n");
        }
        items.clear();
    }

    /** An item with no moment of its own comes with the latest before it; a heading, with what it heads. */
    private static List<Item> timed(List<Item> items) {
        List<Item> timed = new ArrayList<>();
        List<Cue> seen = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.cues().isEmpty() && !seen.isEmpty()) {
                boolean heads = item.keepWithNext() && !(item.content() instanceof Item.Cells) && i + 1 < items.size();
                List<Cue> next = heads ? items.get(i + 1).cues() : List.of();
                item = item.at(
                        next.isEmpty()
                                ? Collections.max(seen, Comparator.comparingInt(Cue::order))
                                : Overlays.earliest(next));
            }
            seen.addAll(item.cues());
            timed.add(item);
        }
        return timed;
    }

    /** Where the work goes from the leaves to the root, the parts that were cut out come first. */
    static List<Part> inOrderOfWork(List<Part> parts) {
        return parts.stream()
                .sorted(Comparator.comparingInt(
                        part -> Overlays.order(part.root().cue())))
                .toList();
    }
}
