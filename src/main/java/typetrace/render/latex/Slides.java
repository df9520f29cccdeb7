package typetrace.render.latex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import typetrace.document.Atom;
import typetrace.document.Block;
import typetrace.document.Cue;
import typetrace.document.Document;
import typetrace.document.Inline;
import typetrace.document.Text;
import typetrace.render.tex.Part;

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
        Slides slides = new Slides(sheet, Galley.shortTitle(Text.of(new Inline.Words(document.title())), sheet));
        for (Item item : Galley.of(document.blocks(), sheet)) {
            slides.add(item);
        }
        slides.flush(slides.frame.size());
        return slides.tex.toString();
    }

    private void add(Item item) {
        if (item.content() instanceof Item.Section section) {
            flush(frame.size());
            title = section.shortTitle();
            return;
        }
        if (height(0) + item.height() > sheet.height()) {
            int kept = frame.size();
            while (kept > 0 && frame.get(kept - 1).keepWithNext()) {
                kept--;
            }
            flush(height(kept) + item.height() > sheet.height() ? frame.size() : kept);
        }
        frame.add(item);
    }

    private double height(int from) {
        return frame.stream().skip(from).mapToDouble(Item::height).sum();
    }

    private void flush(int count) {
        List<Item> items = frame.subList(0, count);
        if (!items.isEmpty()) {
            List<Item> timed = timed(items);
            tex.append(tex.isEmpty() ? "" : "\n")
                    .append("\\begin{frame}[t]{")
                    .append(title)
                    .append("}\n");
            tex.append(new ItemWriter(sheet, Overlays.of(timed)).write(timed)).append("\\end{frame}\n");
        }
        items.clear();
    }

    /** An item with no moment of its own comes with the latest before it; a heading, with what it heads. */
    private static List<Item> timed(List<Item> items) {
        Comparator<Cue> byOrder = Comparator.comparingInt(Cue::order);
        List<Item> timed = new ArrayList<>();
        List<Cue> seen = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.cues().isEmpty() && !seen.isEmpty()) {
                List<Cue> next = item.keepWithNext() && i + 1 < items.size()
                        ? items.get(i + 1).cues()
                        : List.of();
                item = item.at(next.isEmpty() ? Collections.max(seen, byOrder) : Collections.min(next, byOrder));
            }
            seen.addAll(item.cues());
            timed.add(item);
        }
        return timed;
    }

    /** Where the work goes from the leaves to the root, the parts that were cut out come first. */
    static List<Part> inOrderOfWork(List<Part> parts) {
        return parts.stream()
                .sorted(Comparator.comparingInt(part -> {
                    Cue cue = part.root().cue();
                    return cue == null ? Integer.MAX_VALUE : cue.order();
                }))
                .toList();
    }

    /** Removes and returns the definitions that some trees rest on, since an audience cannot turn to the end. */
    static List<Block.Equation> takeNamesUsedBy(List<Part> parts, List<Block.Equation> definitions) {
        Set<Atom> used = new HashSet<>();
        parts.forEach(part -> part.nodes().forEach(node -> node.lines().forEach(line -> used.addAll(line.atoms()))));
        int known;
        do {
            known = used.size();
            definitions.stream()
                    .filter(row -> used.containsAll(row.left().atoms()))
                    .forEach(row -> used.addAll(row.right().atoms()));
        } while (used.size() > known);
        List<Block.Equation> taken = definitions.stream()
                .filter(row -> used.containsAll(row.left().atoms()))
                .toList();
        definitions.removeIf(row -> used.containsAll(row.left().atoms()));
        return taken;
    }
}
