package typetrace.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import typetrace.syntax.Problem;
import typetrace.syntax.Rejection;
import typetrace.testing.Corpus;

class CorpusTest {
    static Stream<Corpus.Sample> samples() throws IOException {
        return Corpus.all().stream();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void readsAllButTheSyntaxErrors(Corpus.Sample sample) {
        Rejection rejection =
                catchThrowableOfType(Rejection.class, () -> Trees.of(Parser.program(sample.source(), null)));
        if ("syntax".equals(sample.error())) {
            assertThat(rejection.problem().kind()).isEqualTo(Problem.Kind.SYNTAX);
        } else if (rejection != null) {
            assertThat(sample.error()).as(rejection.getMessage()).isEqualTo("other");
            assertThat(rejection.problem().kind()).isEqualTo(Problem.Kind.ARITY);
        }
    }
}
