package typetrace.handout;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.text.StringEscapeUtils;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import typetrace.document.Block;
import typetrace.document.Document;
import typetrace.render.common.RenderOptions;
import typetrace.render.latex.LatexRenderer;
import typetrace.support.Resources;

/** A Markdown handout as a whole LaTeX document. */
final class MarkdownToLatex {
    private static final int USUAL_WIDTH = 420;
    private static final int INDENT = 22;

    /** LaTeX allows six lists within each other, and a derivation may take three. */
    private static final int DEEPEST = 3;

    private static final List<String> SECTIONS = List.of("section", "subsection", "subsubsection");

    private final IdentityHashMap<Node, Filling> fillings;
    private final RenderOptions options;
    private final StringBuilder tex = new StringBuilder();
    private int topLevel = 1;
    private int depth;

    private MarkdownToLatex(IdentityHashMap<Node, Filling> fillings, RenderOptions options) {
        this.fillings = fillings;
        this.options = withWidth(options, options.width() == 0 ? USUAL_WIDTH : options.width());
    }

    static String convert(
            Node root, FrontMatter frontMatter, IdentityHashMap<Node, Filling> fillings, RenderOptions options) {
        MarkdownToLatex converter = new MarkdownToLatex(fillings, options);
        converter.document(root, frontMatter);
        return LatexRenderer.standalone(
                Resources.text("handout/preamble.tex"), converter.tex.toString(), converter.options);
    }

    private static RenderOptions withWidth(RenderOptions options, int width) {
        return new RenderOptions(
                options.format(),
                width,
                options.ascii(),
                false,
                true,
                options.proofPackage(),
                RenderOptions.Medium.PAGES,
                true);
    }

    /** Without a title in the front matter, a first heading that is the only one of level 1 is the title. */
    private void document(Node root, FrontMatter frontMatter) {
        List<Node> blocks = new ArrayList<>(LatexInlines.children(root));
        List<Heading> headings = new ArrayList<>(blocks.stream()
                .filter(Heading.class::isInstance)
                .map(Heading.class::cast)
                .toList());
        Optional<String> title = frontMatter.title().map(LatexRenderer::escape);
        if (title.isEmpty()
                && headings.stream().filter(heading -> heading.getLevel() == 1).count() == 1
                && headings.get(0).getLevel() == 1
                && blocks.subList(0, blocks.indexOf(headings.get(0))).stream().allMatch(this::printsNothing)) {
            blocks.remove(headings.get(0));
            title = Optional.of(LatexInlines.within(headings.remove(0)));
        }
        title.ifPresent(text -> line("\\handoutTitle{" + text + "}"));
        frontMatter.byline().forEach(text -> line("\\handoutByline{" + LatexRenderer.escape(text) + "}"));
        topLevel = headings.stream().mapToInt(Heading::getLevel).min().orElse(1);
        blocks.forEach(this::block);
    }

    private boolean printsNothing(Node node) {
        Filling filling = fillings.get(node);
        return filling != null
                ? filling.isEmpty()
                : node instanceof HtmlBlock html && words(html).isEmpty();
    }

    private void block(Node node) {
        Filling filling = fillings.get(node);
        if (filling != null) {
            derivation(filling.document().blocks());
        } else if (node instanceof Heading heading) {
            String section = SECTIONS.get(Math.max(0, Math.min(heading.getLevel() - topLevel, SECTIONS.size() - 1)));
            line("\\" + section + "*{" + LatexInlines.within(heading) + "}");
        } else if (node instanceof Paragraph) {
            // A paragraph that leads in to a derivation stays on its page.
            boolean leadsIn = fillings.containsKey(node.getNext()) && !printsNothing(node.getNext());
            line(LatexInlines.within(node) + (leadsIn ? "\\par\\nopagebreak" : "") + "\n");
        } else if (node instanceof FencedCodeBlock fence) {
            if ("math".equals(fence.getInfo())) {
                line(LatexInlines.math(new TexMath(fence.getLiteral(), true)) + "\n");
            } else {
                code(fence.getLiteral());
            }
        } else if (node instanceof IndentedCodeBlock code) {
            code(code.getLiteral());
        } else if (node instanceof ListBlock || node instanceof BlockQuote) {
            indented(node);
        } else if (node instanceof TableBlock table) {
            line(LatexTables.of(table, width()));
        } else if (node instanceof ThematicBreak) {
            line("\\handoutRule\n");
        } else if (node instanceof HtmlBlock html && !words(html).isEmpty()) {
            line(LatexInlines.breakable(words(html), LatexRenderer::escape) + "\n");
        }
    }

    /** What a browser would show of some HTML. */
    private static String words(HtmlBlock html) {
        return StringEscapeUtils.unescapeHtml4(
                        html.getLiteral().replaceAll("(?is)<!--.*?-->|<(script|style)\\b.*?</\\1>|<[^<>]*>", " "))
                .strip()
                .replaceAll("\\s+", " ");
    }

    private void code(String code) {
        derivation(code.isBlank() ? List.of() : List.of(new Block.Listing("", code.stripTrailing(), -1)));
    }

    private void derivation(List<Block> blocks) {
        if (!blocks.isEmpty()) {
            line("\\begin{handoutDisplay}");
            tex.append(LatexRenderer.body(new Document("", "", blocks), withWidth(options, width())));
            line("\\end{handoutDisplay}\n");
        }
    }

    /** A list, or a quotation, which is a list of one item with no label. */
    private void indented(Node node) {
        boolean nests = ++depth <= DEEPEST;
        if (nests) {
            line("\\begin{handoutList}{" + (node instanceof ListBlock list && list.isTight() ? "0pt" : "\\parskip")
                    + "}");
        }
        int number = node instanceof OrderedList list ? Objects.requireNonNullElse(list.getMarkerStartNumber(), 1) : 0;
        for (Node item : node instanceof ListBlock ? LatexInlines.children(node) : List.of(node)) {
            String label = node instanceof OrderedList
                    ? number++ + "."
                    : node instanceof ListBlock ? depth == 1 ? "\\textbullet" : "--" : "";
            line("\\item[" + label + "]" + (item.getFirstChild() instanceof TableBlock ? "\\mbox{}" : ""));
            LatexInlines.children(item).forEach(this::block);
        }
        if (nests) {
            line("\\end{handoutList}\n");
        }
        depth--;
    }

    private int width() {
        return options.width() - INDENT * Math.min(depth, DEEPEST);
    }

    private void line(String text) {
        tex.append(text).append('\n');
    }
}
