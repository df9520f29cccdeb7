package typetrace.render.tex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import typetrace.document.Atom;
import typetrace.document.Block;
import typetrace.document.Formula;
import typetrace.document.Proof;
import typetrace.document.Text;
import typetrace.render.tex.Geometry.Shape;

/**
 * Fits a proof tree to a line and a page. It works from the leaves down: where a rule's premises do not fit side by
 * side, the largest is cut out and named, until they do. Every subtree thus fits by the time that it is used.
 */
public final class TreeLayout {
    /** Shares of the line that one formula may take. Breaking formulas sooner can save cuts. */
    private static final List<Double> MEASURES = List.of(1.0, 0.6, 0.42);

    /** A cut is as bad for the reader as so many broken lines. */
    private static final int CUT_PENALTY = 3;

    /** With more premises than this, all are cut out or none. */
    private static final int MANY_PREMISES = 6;

    /** Conditions stand beside the rule's name if both take no more of the line than this, and else above the bar. */
    private static final double SIDE_SHARE = 0.28;

    private static final double LABEL_SHARE = 0.36;
    private static final double LINES_PER_POINT = 1 / 36.0;
    private static final double REFERENCES_WIDTH = 80;
    private static final double LEAST_FOR_CONDITIONS = 40;

    private final Space space;
    private final Geometry geometry;
    private final double measure;
    private final int lastName;
    private final Formula longestName;
    private final List<Block.Equation> named = new ArrayList<>();
    private final List<Draft> queue = new ArrayList<>();
    private int penalty;

    /** The greatest size of one part, in points. */
    public record Space(Geometry geometry, double width, double height) {}

    /** The parts in the order of their names, and the meaning of the names given to formulas too long for a tree. */
    public record Fitted(List<Part> parts, List<Block.Equation> named) {
        /** These names, and then those that the tree came with. */
        public List<Block.Equation> namedAnd(List<Block.Equation> where) {
            return Stream.concat(named.stream(), where.stream()).toList();
        }
    }

    private TreeLayout(Space space, double measure, int lastName, int size) {
        this.lastName = lastName;
        this.longestName = Part.name(lastName + size);
        this.space = space;
        this.geometry = space.geometry();
        this.measure = measure;
    }

    /** The names of the parts go on from {@code lastName}, the number of the last one that an earlier tree used. */
    public static Fitted tree(Proof root, Space space, int lastName) {
        Fitted best = null;
        int least = Integer.MAX_VALUE;
        for (double measure : MEASURES) {
            TreeLayout layout = new TreeLayout(space, measure, lastName, size(root));
            List<Part> parts = layout.parts(layout.draft(root, space.width()));
            if (layout.penalty < least) {
                least = layout.penalty;
                best = new Fitted(parts, layout.named);
            }
            if (parts.size() == 1) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Rules of one level, each a part. Premises that do not fit side by side are stacked. */
    public static Fitted rules(List<Proof> rules, Space space) {
        TreeLayout layout = new TreeLayout(space, 1, 0, 1);
        List<Part> parts = new ArrayList<>();
        for (Proof rule : rules) {
            Draft draft = layout.rule(rule);
            parts.add(new Part(
                    0, draft.node(), draft.shape().width(), draft.shape().height()));
        }
        return new Fitted(parts, layout.named);
    }

    private static int size(Proof proof) {
        int size = 1;
        for (Proof premise : proof.premises()) {
            size += size(premise);
        }
        return size;
    }

    private Draft rule(Proof rule) {
        List<Text> label = label(rule.rule());
        double room = room(space.width(), label);
        List<Formula> premises = new ArrayList<>();
        rule.premises().forEach(premise -> premises.add(premise.conclusion()));
        premises.addAll(rule.conditions());
        List<Node> above = given(Node.Kind.PREMISE, premises, room, rule);
        Node.Inference node = new Node.Inference(lines(rule.conclusion(), room), label, above, rule.cue());
        return new Draft(node, List.of(), new BitSet(), shape(node, List.of(), new BitSet()));
    }

    private Draft draft(Proof proof, double width) {
        List<Draft> premises = new ArrayList<>();
        for (Proof premise : proof.premises()) {
            premises.add(draft(premise, space.width() - Part.NAME_WIDTH));
        }
        List<Text> label = label(proof.rule());
        List<Node> conditions = List.of();
        if (!proof.conditions().isEmpty()) {
            Formula joined = Formula.join(", ", proof.conditions());
            double beside = room(width, label) - (premises.isEmpty() ? 0 : REFERENCES_WIDTH);
            if (Ruler.width(Text.of(proof.rule(), " ", joined)) <= SIDE_SHARE * space.width()) {
                label = label(proof.rule(), joined);
            } else if (beside >= LEAST_FOR_CONDITIONS) {
                conditions = given(Node.Kind.CONDITION, proof.conditions(), share(beside), proof);
            } else {
                label = label(proof.rule(), Ruler.width(joined) <= LABEL_SHARE * space.width() ? joined : name(joined));
            }
        }
        List<Formula> conclusion = lines(proof.conclusion(), share(room(width, label)));
        if (label.isEmpty() && premises.isEmpty() && conditions.isEmpty()) {
            Node premise = new Node.Given(Node.Kind.PREMISE, conclusion, proof.cue());
            return new Draft(premise, premises, new BitSet(), geometry.leaf(conclusion));
        }
        return cutToFit(new Node.Inference(conclusion, label, conditions, proof.cue()), premises, width);
    }

    /** What a label leaves of a width. */
    private double room(double width, List<Text> label) {
        return width - geometry.label(label) - geometry.padding();
    }

    private double share(double room) {
        return Math.min(room, measure * space.width());
    }

    private Draft cutToFit(Node.Inference node, List<Draft> premises, double width) {
        BitSet cut = new BitSet();
        Shape shape = shape(node, premises, cut);
        while ((shape.width() > width || shape.height() > space.height()) && cut.cardinality() < premises.size()) {
            if (premises.size() > MANY_PREMISES) {
                cut.set(0, premises.size());
            } else {
                cut.set(largest(premises, cut, shape.width() > width ? Shape::width : Shape::height));
            }
            shape = shape(node, premises, cut);
        }
        penalty += CUT_PENALTY * cut.cardinality();
        return new Draft(node, premises, cut, shape);
    }

    private static int largest(List<Draft> premises, BitSet cut, Function<Shape, Double> size) {
        int largest = cut.nextClearBit(0);
        for (int i = largest; i < premises.size(); i = cut.nextClearBit(i + 1)) {
            if (size.apply(premises.get(i).shape())
                    > size.apply(premises.get(largest).shape())) {
                largest = i;
            }
        }
        return largest;
    }

    private Shape shape(Node.Inference node, List<Draft> premises, BitSet cut) {
        List<Shape> above =
                Draft.row(premises, cut, Draft::shape, draft -> longestName, name -> geometry.leaf(List.of(name)));
        node.above().forEach(given -> above.add(geometry.leaf(given.lines())));
        return geometry.inference(above, geometry.leaf(node.lines()), geometry.label(node.label()));
    }

    private List<Text> label(Text text) {
        return text.isEmpty() ? List.of() : LineBreaker.lines(text, LABEL_SHARE * space.width());
    }

    /** Under nested fractions every label widens the tree, so there the condition goes below the name. */
    private List<Text> label(Text rule, Formula condition) {
        if (rule.isEmpty()) {
            return label(Text.of(condition));
        }
        List<Text> lines =
                new ArrayList<>(label(geometry == Geometry.FRACTIONS ? rule : Text.of(rule, " ", condition)));
        if (geometry == Geometry.FRACTIONS) {
            lines.add(Text.of(condition));
        }
        return lines;
    }

    private List<Node> given(Node.Kind kind, List<Formula> formulas, double width, Proof proof) {
        if (formulas.isEmpty()) {
            return List.of();
        }
        List<Object> pieces = new ArrayList<>();
        for (Formula formula : formulas) {
            pieces.addAll(pieces.isEmpty() ? List.of(formula) : List.of(Atoms.GAP, formula));
        }
        return List.of(new Node.Given(kind, lines(Formula.of(pieces.toArray()), width), proof.cue()));
    }

    /** A formula that would take a third of the height is named, and spelt out below where a page may break it. */
    private List<Formula> lines(Formula formula, double width) {
        List<Formula> lines = LineBreaker.lines(formula, width / geometry.scale());
        penalty += lines.size() - 1;
        return lines.size() <= LINES_PER_POINT * space.height() ? lines : List.of(name(formula));
    }

    private Formula name(Formula formula) {
        Formula name = Formula.of(new Atom.Meta("𝒥", Integer.toString(named.size() + 1)));
        named.add(new Block.Equation(name, new Atom.Symbol(Atom.Symbol.Role.DEFINES, "="), formula, Text.EMPTY, null));
        return name;
    }

    /** Numbers the parts in the order in which the reader meets their names. */
    private List<Part> parts(Draft root) {
        List<Part> parts = new ArrayList<>();
        queue.add(root);
        for (int number = 0; number < queue.size(); number++) {
            Shape shape = queue.get(number).shape();
            double width = shape.width() + (number == 0 ? 0 : Part.NAME_WIDTH);
            parts.add(new Part(number == 0 ? 0 : lastName + number, finish(queue.get(number)), width, shape.height()));
        }
        return parts;
    }

    private Node finish(Draft draft) {
        if (!(draft.node() instanceof Node.Inference node)) {
            return draft.node();
        }
        List<Node> above = Draft.row(
                draft.premises(),
                draft.cut(),
                this::finish,
                this::enqueue,
                name -> new Node.Given(Node.Kind.REFERENCE, List.of(name), node.cue()));
        above.addAll(node.above());
        return new Node.Inference(node.lines(), node.label(), above, node.cue());
    }

    private Formula enqueue(Draft draft) {
        queue.add(draft);
        return Part.name(lastName + queue.size() - 1);
    }
}
