package typetrace.render.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import typetrace.document.Atom;
import typetrace.document.Block;
import typetrace.document.Cue;
import typetrace.document.Document;
import typetrace.document.Formula;
import typetrace.document.Inline;
import typetrace.document.Proof;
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

        List<Item> timed = new ArrayList<>();
        List<Cue> seen = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.cues().isEmpty() && !seen.isEmpty()) {
                List<Cue> next = item.keepWithNext() && i + 1 < items.size()
                        ? items.get(i + 1).cues()
                        : List.of();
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
                .sorted(Comparator.comparingInt(part -> {
                    Cue cue = part.root().cue();
                    return cue == null ? Integer.MAX_VALUE : cue.order();
                }))
                .toList();
    }

    /** Trees in a row share the names that the last of them defines. This hands each to the first tree that uses it. */
    static List<Block> withNamesOnFirstUse(List<Block> blocks) {
        List<Block> moved = new ArrayList<>(blocks);
        for (int last = 0, first = 0; last < moved.size(); last++) {
            if (!(moved.get(last) instanceof Block.Tree defining)) {
                first = last + 1;
            } else if (!defining.where().isEmpty()) {
                List<Block.Equation> names = new ArrayList<>(defining.where());
                for (; first < last; first++) {
                    Proof root = ((Block.Tree) moved.get(first)).root();
                    moved.set(first, new Block.Tree(root, takeNamesUsedBy(conclusions(root), names)));
                }
                moved.set(last, new Block.Tree(defining.root(), names));
                first = last + 1;
            }
        }
        return moved;
    }

    private static List<Formula> conclusions(Proof root) {
        List<Proof> proofs = new ArrayList<>(List.of(root));
        for (int i = 0; i < proofs.size(); i++) {
            proofs.addAll(proofs.get(i).premises());
        }
        return proofs.stream().map(Proof::conclusion).toList();
    }

    /** Removes and returns the definitions that some formulas rest on, since an audience cannot turn to the end. */
    static List<Block.Equation> takeNamesUsedBy(List<Formula> shown, List<Block.Equation> definitions) {
        Map<Formula, Block.Equation> unused = new HashMap<>();
        definitions.forEach(row -> unused.put(row.left(), row));
        Deque<Formula> formulas = new ArrayDeque<>(shown);
        while (!formulas.isEmpty()) {
            for (Atom atom : formulas.remove().atoms()) {
                Block.Equation row = unused.remove(Formula.of(atom));
                if (row != null) {
                    formulas.add(row.right());
                }
            }
        }
        List<Block.Equation> taken = definitions.stream()
                .filter(row -> !unused.containsKey(row.left()))
                .toList();
        definitions.removeIf(row -> !unused.containsKey(row.left()));
        return taken;
    }
}
