package typetrace.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import typetrace.course.Course;
import typetrace.course.Style;
import typetrace.engine.Engine;
import typetrace.infer.Conflict;
import typetrace.infer.Inference;
import typetrace.parse.Parser;
import typetrace.syntax.Language;
import typetrace.syntax.Problem;
import typetrace.syntax.Source;
import typetrace.testing.Corpus;
import typetrace.testing.Golden;
import typetrace.testing.Traces;
import typetrace.trace.Trace;

class DiagnosisTest {

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiterString = " ¦ ", quoteCharacter = '§', textBlock = """
            language=ocaml   ¦ fun f -> (f 1, f "a")                      ¦ "a"   ¦ `f` is bound by a lambda
            language=ocaml   ¦ let down n = down (n - 1)                  ¦ down  ¦ write `let rec down`
            language=ocaml   ¦ fun x -> x + 1.5                           ¦ 1.5   ¦ for floats write `+.`
            language=ocaml   ¦ fun x -> x *. 2                            ¦ 2     ¦ `*.` is for floats only
            language=ocaml   ¦ 1 + List.length                            ¦ List.length ¦ still waits for 1 argument
            language=ocaml   ¦ succ 1 2                                   ¦ 2     ¦ `2` is one too many
            language=ocaml   ¦ List.map [1] succ                          ¦ [1]   ¦ Check the order of the arguments
            language=ocaml   ¦ fun c -> if c then 1                       ¦ 1     ¦ Add an `else` branch
            language=ocaml   ¦ let f () = let i (x : 'a) = x in i 1, i () ¦ ()    ¦ `'a` is one type throughout
            language=ocaml   ¦ let f = List.map fst let a = f [1, 2] let b = f [(), ()] ¦ [(), ()] ¦ value restriction
            language=ocaml   ¦ let f x = g x let g x = x                  ¦ g     ¦ must come before its uses
            language=ocaml   ¦ fun (x : integer) -> x                     ¦ integer ¦ Did you mean `int`?
            cs320            ¦ let i x = x in (i 1, i true)               ¦ true  ¦ only because `let` is monomorphic
            cs320            ¦ let i x = x + 1 in i true                  ¦ true  ¦ Put a value of type `int`
            language=haskell ¦ f xs = lenght xs                           ¦ lenght ¦ Did you mean `length`?
            language=haskell ¦ f xs = sort xs                             ¦ sort  ¦ add `import Data.List`
            language=haskell ¦ f :: a -> a; f x = not x                   ¦ x     ¦ the definition has type `Bool -> Bool`
            language=haskell ¦ f :: a -> a; f x = x + x                   ¦ x + x ¦ the signature is too general
            language=haskell ¦ f :: Int; f x = 1                          ¦ x     ¦ one more than the signature has
            language=haskell ¦ m xs = sum xs / length xs                  ¦ sum xs / length xs ¦ `fromIntegral`
            language=haskell ¦ f [] = z; f _ = z where z = 1              ¦ z     ¦ a `where` serves only the equation above it
            language=haskell ¦ f x = x : x                                ¦ x     ¦ takes one element on its left
            language=elm     ¦ n = { size = 1 }.sise                      ¦ { size = 1 } ¦ Did you mean `size`?
            language=elm     ¦ s = "a" + "b"                              ¦ "a" + "b" ¦ strings are joined with `++`
            """)
    void namesTheCause(String settings, String source, String blamed, String advice) {
        for (Style style : Style.values()) {
            Problem problem = Engine.types(
                            new Source("-e", source), Traces.course(settings).with(style))
                    .problem();
            assertThat(problem.message()).contains(advice);
            assertThat(source.substring(problem.span().start(), problem.span().end()))
                    .isEqualTo(blamed);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " ¦ ", quoteCharacter = '§', textBlock = """
            fun x y -> (y + 1, x + 1, y * 2, not x)          ¦ α = int; bool -> bool = α -> γ
            fun a b c -> (a = b, c + 1, b = c, a && true)    ¦ α = β; γ = int; β = γ; α = bool
            fun x -> (x + 1, if true then "a" else 'a')      ¦ string = char
            """)
    void theConflictIsAsSmallAsItCanBe(String source, String constraints) {
        Trace trace =
                Inference.run(Parser.program(new Source("-e", source), Language.OCAML), Course.DEFAULT, unit -> false);
        Notation notation = new Notation(Course.DEFAULT, Style.EQUATIONS, Language.OCAML);
        assertThat(Conflict.of(trace, Course.DEFAULT).core().stream()
                        .map(need -> notation.constraint(need.constraint()).plain()))
                .containsExactly(constraints.split("; ", -1));
    }

    @Test
    void everyRejectedCorpusCaseHasItsMessage() throws IOException {
        StringBuilder messages = new StringBuilder();
        for (Corpus.Sample sample : Corpus.all()) {
            if (sample.error() != null && sample.flags().isEmpty()) {
                messages.append(sample.text())
                        .append("  => ")
                        .append(Engine.types(sample.source(), Course.DEFAULT)
                                .problem()
                                .message())
                        .append("\n\n");
            }
        }
        Golden.check("messages.txt", messages.toString());
    }
}
