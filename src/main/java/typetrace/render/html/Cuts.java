package typetrace.render.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import typetrace.document.Formula;
import typetrace.document.Proof;

/** Chooses the subtrees to set apart, so that each piece of a tree is about as wide as the page and not too tall. */
final class Cuts {
    private static final int TALLEST = 14;
    private static final int GAP = 3;
    private static final Size NAME = new Size(3, 1);

    /** An estimate, in characters and levels. */
    private record Size(int width, int height) {}

    private final int columns;
    private final IdentityHashMap<Proof, Size> sizes = new IdentityHashMap<>();
    private final IdentityHashMap<Proof, Boolean> cut = new IdentityHashMap<>();

    /** Works from the leaves down, without recursion: a tree may be thousands of levels tall. */
    Cuts(Proof root, int columns) {
        this.columns = columns;
        List<Proof> nodes = new ArrayList<>(List.of(root));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(nodes.get(i).premises());
        }
        for (int i = nodes.size() - 1; i >= 0; i--) {
            sizes.put(nodes.get(i), fit(nodes.get(i)));
        }
    }

    boolean isCut(Proof proof) {
        return cut.containsKey(proof);
    }

    /** Short conditions stand by the rule's name. Long ones, and those of a leaf, stand above the bar. */
    static boolean conditionsAbove(Proof node) {
        return node.premises().isEmpty() || conditionsWidth(node) > 16;
    }

    /** How far the premises must keep from the right edge, for the bar to reach under the last of them. */
    int inset(Proof node) {
        if (conditionsAbove(node) && !node.conditions().isEmpty()) {
            return labelWidth(node);
        }
        if (node.premises().isEmpty()) {
            return 0;
        }
        Proof last = node.premises().get(node.premises().size() - 1);
        return Math.max(0, labelWidth(node) - (isCut(last) ? 0 : labelWidth(last)));
    }

    /** Labels are set in smaller type. */
    private static int labelWidth(Proof node) {
        return Math.max(node.rule().plain().length(), conditionsAbove(node) ? 0 : conditionsWidth(node)) * 4 / 5 + 1;
    }

    private static int conditionsWidth(Proof node) {
        return Formula.join(", ", node.conditions()).plain().length();
    }

    private Size fit(Proof node) {
        int above = conditionsAbove(node) ? conditionsWidth(node) + GAP : 0;
        for (Proof premise : node.premises()) {
            if (size(premise).height >= TALLEST) {
                cut.put(premise, true);
            }
            above += size(premise).width + GAP;
        }
        List<Proof> widestFirst = new ArrayList<>(node.premises());
        widestFirst.sort(Comparator.comparingInt(premise -> -size(premise).width));
        int height = 0;
        for (Proof premise : widestFirst) {
            if (above - GAP > columns && !premise.premises().isEmpty()) {
                above -= size(premise).width - NAME.width;
                cut.put(premise, true);
            }
            height = Math.max(height, size(premise).height);
        }
        int own = node.conclusion().plain().length() + labelWidth(node);
        return new Size(Math.min(columns, Math.max(own, above - GAP + inset(node))), height + 1);
    }

    private Size size(Proof proof) {
        return isCut(proof) ? NAME : Objects.requireNonNull(sizes.get(proof));
    }
}
