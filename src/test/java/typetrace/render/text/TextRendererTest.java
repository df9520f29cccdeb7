package typetrace.render.text;

import static org.assertj.core.api.Assertions.assertThat;
import static typetrace.render.Samples.formula;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import typetrace.document.Block;
import typetrace.document.Document;
import typetrace.document.Text;
import typetrace.render.Renderer;
import typetrace.render.Samples;
import typetrace.render.common.RenderOptions;
import typetrace.testing.Golden;

class TextRendererTest {
    private static String render(Document document, int width, boolean ascii, boolean colour) {
        RenderOptions usual = RenderOptions.of(RenderOptions.Format.TEXT);
        return Renderer.render(
                document,
                new RenderOptions(
                        usual.format(), width, ascii, colour, false, usual.proofPackage(), usual.medium(), true));
    }

    private static String listing(String code, boolean ascii) {
        return render(Samples.of(new Block.Listing("haskell", code, 0)), 0, ascii, false)
                .stripTrailing();
    }

    @ParameterizedTest
    @CsvSource({"wide, 0, false", "narrow, 44, false", "ascii, 0, true"})
    void printsEveryBlock(String name, int width, boolean ascii) throws IOException {
        Golden.check(
                "render/" + name + ".txt",
                render(Samples.derivation(), width, ascii, false) + "\n"
                        + render(Samples.others(), width, ascii, false));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fitsEveryWidth(boolean ascii) {
        for (int width = 20; width <= 110; width++) {
            for (Document document : List.of(Samples.derivation(), Samples.others(), Samples.chain(30))) {
                for (String line : render(document, width, ascii, false).split("\n", -1)) {
                    assertThat(Columns.of(line)).as(line).isLessThanOrEqualTo(width);
                    assertThat(!ascii || line.matches("[ -~]*")).as(line).isTrue();
                }
            }
        }
    }

    @Test
    void joiningContinuedLinesGivesTheUnbrokenText() {
        String whole = render(Samples.derivation(), 500, false, false).replaceAll(" +", " ");
        for (int width = 36; width <= 110; width++) {
            String joined = render(Samples.derivation(), width, false, false).replaceAll("\n[ │]*…", "");
            assertThat(joined.replaceAll(" +", " ")).isEqualTo(whole);
        }
    }

    @Test
    void breaksAWordLongerThanTheLineWithoutLosingAny() {
        String word = "語e\u0301😀".repeat(100);
        assertThat(listing(word, false).replaceAll("\n *…", "")).isEqualTo(word);
    }

    @Test
    void cutsADeepTreeIntoNamedPieces() {
        String text = render(Samples.chain(5000), 0, false, false);
        assertThat(text).contains("└─ D1\n", "\nD1:\nΓ ⊢ x4985 : α", "x0 : α").doesNotContain("…");
        assertThat(text.split("⊢", -1)).hasSize(5001);
    }

    @Test
    void colourChangesNothingElse() {
        String coloured = render(Samples.derivation(), 0, false, true);
        assertThat(coloured).contains("\033[36m(app)\033[0m");
        assertThat(coloured.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(render(Samples.derivation(), 0, false, false));
    }

    @Test
    void escapesControlCharacters() {
        assertThat(listing("\"\033[2J\r\u009b\u202e\"", false))
                .isEqualTo("\"\\u{001B}[2J\\u{000D}\\u{009B}\\u{202E}\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            λx. (x : α → β2)   # \\x. (x : alpha -> beta2)
            "α → é" ++ ['λ']   # "\\u{03B1} \\u{2192} \\u{00E9}" ++ ['\\u{03BB}']
            café αx            # caf\\u{00E9} \\u{03B1}x
            alpha alpha_ α     # alpha alpha_ alpha__
            beta2 β2 Γ         # beta2 beta_2 Gamma
            """)
    void spellsCodeInAscii(String code, String ascii) {
        assertThat(listing(code, true)).isEqualTo(ascii);
    }

    @Test
    void aSentenceGoesOnWithAPlainWord() {
        Text sentence = Text.of("Both of them have the type ", formula("α → β → γ"), " here.");
        assertThat(render(Samples.of(new Block.Paragraph(sentence)), 30, false, false))
                .isEqualTo("Both of them have the\ntype α → β → γ here.\n");
    }

    @Test
    void anExcerptOfAVeryLongLineKeepsToTheUnderlinedPart() {
        String line = "1, ".repeat(5000) + "True" + ", 1".repeat(5000);
        String text = render(Samples.of(new Block.Excerpt(1, line, 15000, 15004, Text.of("here"))), 0, false, false);
        assertThat(text).contains("True", "^^^^ here").hasLineCount(9);
    }
}
