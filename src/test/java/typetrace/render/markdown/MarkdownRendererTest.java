package typetrace.render.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import typetrace.document.Block;
import typetrace.document.Inline;
import typetrace.document.Text;
import typetrace.render.Extremes;
import typetrace.render.Renderer;
import typetrace.render.Samples;
import typetrace.render.Traces;
import typetrace.render.common.RenderOptions;
import typetrace.testing.Golden;
import typetrace.testing.Programs;

class MarkdownRendererTest {
    private static final RenderOptions USUAL = RenderOptions.of(RenderOptions.Format.MARKDOWN);
    private static final Pattern DISPLAY = Pattern.compile("(?ms)^(\\$\\$|```math)\n(.*?)\n(\\$\\$|```)$");

    @TempDir
    Path folder;

    private static String markdown(Block... blocks) {
        return Renderer.render(Samples.of(blocks), USUAL);
    }

    /** Real traces, every block, and the user's awkward text both with and without the signs that need a fence. */
    private static String everything() throws IOException {
        Block[] unfenced =
                Extremes.everywhere(Extremes.AWKWARD.replaceAll("[#$%]", "")).toArray(Block[]::new);
        return Stream.concat(
                        Traces.ofLectures().stream(), Stream.of(Samples.others(), Extremes.all(), Samples.of(unfenced)))
                .map(document -> Renderer.render(document, USUAL))
                .collect(Collectors.joining("\n"));
    }

    private static String html(String markdown) {
        List<Extension> tables = List.of(TablesExtension.create());
        return HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(markdown));
    }

    private static String shown(String html) {
        return StringEscapeUtils.unescapeHtml4(html.replaceAll("<[^>]*>", "")).strip();
    }

    @Test
    void printsEveryBlock() throws IOException {
        Golden.check("render/derivation.md", Renderer.render(Samples.derivation(), USUAL));
        Golden.check("render/others.md", Renderer.render(Samples.others(), USUAL));
    }

    @Test
    void withoutMathTreesAreCodeBlocks() {
        RenderOptions plain =
                new RenderOptions(USUAL.format(), 0, false, false, false, USUAL.proofPackage(), USUAL.medium(), false);
        assertThat(Renderer.render(Samples.derivation(), plain))
                .doesNotContain("$$", "\\dfrac")
                .contains("```text\n⊢ fun f");
    }

    @Test
    void asciiSpellsOutTheNotation() {
        RenderOptions ascii =
                new RenderOptions(USUAL.format(), 0, true, false, false, USUAL.proofPackage(), USUAL.medium(), true);
        assertThat(Renderer.render(Samples.derivation(), ascii) + Renderer.render(Samples.others(), ascii))
                .isASCII()
                .contains("beta");
    }

    @Test
    void katexAndMathJaxSetEveryDisplayAtAReadableWidth() throws Exception {
        Path node = Programs.require("node");
        Programs.require(
                Files.isDirectory(Path.of("src/test/node/node_modules/katex")),
                "KaTeX is not installed: run `npm install --prefix src/test/node`");
        List<String> displays = DISPLAY.matcher(everything())
                .results()
                .map(found -> found.group(2))
                .toList();
        new ObjectMapper().writeValue(folder.resolve("math.json").toFile(), displays);
        String script = Path.of("src/test/node/math.mjs").toAbsolutePath().toString();
        Programs.Outcome outcome = Programs.run(folder, node.toString(), script, "math.json");
        assertThat(outcome.status()).as(outcome.output()).isZero();
        assertThat(Double.parseDouble(outcome.output().strip())).as("ems").isBetween(30.0, 45.0);
    }

    @Test
    void mathBetweenDollarsSurvivesBeingReadAsMarkdown() throws IOException {
        List<String> displays = DISPLAY.matcher(everything())
                .results()
                .map(found -> found.group())
                .filter(display -> display.startsWith("$$"))
                .toList();
        assertThat(displays)
                .isNotEmpty()
                .allSatisfy(display -> assertThat(shown(html(display))).isEqualTo(display.replaceAll("\n +", "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"markdown", "gfm+tex_math_dollars"})
    void pandocReadsTheMath(String reader) throws Exception {
        Programs.require("pandoc");
        // Pandoc's own converter does not know the command for an ampersand.
        String markdown = everything().replace("\\And", "");
        Files.writeString(folder.resolve("in.md"), markdown);
        Programs.Outcome outcome = Programs.run(
                folder, "pandoc", "-f", reader, "--mathml", "--fail-if-warnings", "-o", "out.html", "in.md");
        assertThat(outcome.status()).as(outcome.output()).isZero();
        String html = Files.readString(folder.resolve("out.html"));
        assertThat(html.split("<math ", -1).length - 1L)
                .isGreaterThanOrEqualTo(markdown.lines().filter("$$"::equals).count() / 2);
        assertThat(html).doesNotContain("<b>", "<em>", "<a href=\"b\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {Extremes.AWKWARD, "- x", "1. x", "# x", "> x", "===", "a | b \\| c", "``a`", "&amp;", "![a](b)"})
    void theUsersTextStaysText(String user) {
        for (Inline inline : List.of(new Inline.Words(user), new Inline.Strong(user), new Inline.Code(user))) {
            Text text = Text.of(inline);
            assertThat(shown(html(markdown(new Block.Paragraph(text))))).isEqualTo(user);
            assertThat(shown(html(markdown(new Block.Heading(1, text))))).isEqualTo(user);
            assertThat(shown(html(markdown(new Block.Step(1, text, List.of(), null)))))
                    .isEqualTo(user);
            assertThat(shown(html(markdown(new Block.Table(List.of(text), List.of())))))
                    .isEqualTo(user);
        }
    }

    @Test
    void aListingCannotCloseItsFence() {
        String code = "x = 1\n```\n<b>";
        assertThat(shown(html(markdown(new Block.Listing("haskell", code, 0))))).isEqualTo(code);
    }
}
