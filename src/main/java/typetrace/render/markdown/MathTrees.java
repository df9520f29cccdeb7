package typetrace.render.markdown;

import java.util.ArrayList;
import java.util.List;
import typetrace.document.Block;
import typetrace.document.Formula;
import typetrace.document.Text;
import typetrace.render.tex.Geometry;
import typetrace.render.tex.LineBreaker;
import typetrace.render.tex.Node;
import typetrace.render.tex.Part;
import typetrace.render.tex.Ruler;
import typetrace.render.tex.TreeLayout;

/** Writes proof trees as displays of nested fractions, cut to the width of a README. */
final class MathTrees {
    private static final TreeLayout.Space SPACE = new TreeLayout.Space(Geometry.FRACTIONS, 440, 330);
    private static final double GAP = 20;
    private static final double WHERE_WIDTH = 340;
    private static final int WHERE_LINES = 20;

    private final PortableMath math = new PortableMath();

    /** The displays, each a Markdown block. */
    List<String> tree(Block.Tree tree) {
        return displays(TreeLayout.tree(tree.root(), SPACE), tree.where());
    }

    List<String> rules(Block.Rules rules) {
        return displays(TreeLayout.rules(rules.rules(), SPACE), List.of());
    }

    private List<String> displays(TreeLayout.Fitted fitted, List<Block.Equation> where) {
        List<String> displays = new ArrayList<>();
        for (List<Part> row : Part.rows(fitted.parts(), SPACE.width(), GAP)) {
            displays.add(display(
                    String.join("\n\\qquad\n", row.stream().map(this::part).toList())));
        }
        List<String> lines = new ArrayList<>();
        fitted.named().forEach(row -> define(row, lines));
        where.forEach(row -> define(row, lines));
        for (int from = 0; from < lines.size(); from += WHERE_LINES) {
            String rows = String.join(" \\cr\n  ", lines.subList(from, Math.min(from + WHERE_LINES, lines.size())));
            displays.add(display("\\begin{array}{ll}\n  " + rows + "\n\\end{array}"));
        }
        return displays;
    }

    private static String display(String tex) {
        return PortableMath.needsFence(tex) ? "```math\n" + tex + "\n```" : "$$\n" + tex + "\n$$";
    }

    private void define(Block.Equation row, List<String> lines) {
        Formula formula =
                row.relation() == null ? row.left() : Formula.of(row.left(), " ", row.relation(), " ", row.right());
        String lead = lines.isEmpty() ? "\\text{where} & " : "& ";
        for (Text line :
                LineBreaker.lines(Text.of(formula, row.comment().isEmpty() ? "" : " — ", row.comment()), WHERE_WIDTH)) {
            lines.add(lead + math.text(line));
            lead = "& \\qquad ";
        }
    }

    private String part(Part part) {
        return (part.number() == 0 ? "" : math.write(Part.name(part.number())) + " = ") + node(part.root(), "");
    }

    private String node(Node node, String indent) {
        String formula = stack(node.lines().stream().map(math::write).toList(), "c");
        if (!(node instanceof Node.Inference inference)) {
            return formula;
        }
        String label = inference.label().isEmpty()
                ? ""
                : "\\ " + stack(inference.label().stream().map(math::text).toList(), "l");
        return "\\dfrac{" + above(inference, indent) + "}{" + formula + "}" + label;
    }

    /** Fractions line up at their bars, so what has no bar is set under an unseen one, level with the conclusions. */
    private String above(Node.Inference inference, String indent) {
        List<Node> nodes = inference.above();
        String inner = indent + "  ";
        boolean bars = nodes.stream().anyMatch(Node.Inference.class::isInstance);
        List<String> row = new ArrayList<>();
        for (Node node : nodes) {
            String tex = node(node, inner);
            row.add(bars && node instanceof Node.Given ? "\\genfrac{}{}{0pt}{0}{}{" + tex + "}" : tex);
        }
        double overhang = SPACE.geometry().overhang(inference);
        String back = overhang == 0 ? "" : "\\hspace{-" + Ruler.ems(overhang) + "}";
        return row.isEmpty() ? "" : "\n" + inner + String.join("\n" + inner + "\\quad ", row) + back + "\n" + indent;
    }

    /** A line is braced, so that a bracket at its start is not taken for an option of the break. */
    private static String stack(List<String> lines, String alignment) {
        return lines.size() == 1
                ? lines.get(0)
                : "\\begin{array}{" + alignment + "}{" + String.join("} \\cr {", lines) + "}\\end{array}";
    }
}
