package typetrace.render.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static typetrace.render.Samples.formula;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import typetrace.document.Formula;

class LineBreakerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Γ ⊢ x : α                                  | 100 | Γ ⊢ x : α
            Γ ⊢ f x : α → β ⊣ α = int, β = int         | 100 | Γ ⊢ f x : α → β / ⊣ α = int, β = int
            α = int → γ, β = int → γ, γ = int          | 100 | α = int → γ, / β = int → γ, γ = int
            int → int → int → int → int                |  70 | int → int → int / → int → int
            abcdefghijklmnopqrstuvwxyz                 |  70 | abcdefghijk↩ / lmnopqrstuv↩ / wxyz
            """)
    void breaksWhereTheFormulaIsLoosest(String formula, double width, String lines) {
        assertThat(LineBreaker.lines(formula(formula), width).stream().map(Formula::plain))
                .containsExactly(lines.split(" / ", -1));
    }

    @Test
    void linesFitAndLoseNothing() {
        List<String> words = List.of("Γ", "⊢", ":", "→", "int", "α,", "t1", "(f", "x)", "😀", "long".repeat(12));
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            String text = random.ints(1 + random.nextInt(40), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining(" "));
            double width = 70 + random.nextInt(300);
            List<Formula> lines = LineBreaker.lines(formula(text), width);
            assertThat(lines).allSatisfy(line -> assertThat(Ruler.width(line)).isLessThanOrEqualTo(width + 1e-6));
            assertThat(Formula.join(" ", lines).plain().replace("↩ ", "")).isEqualTo(text);
        }
    }
}
