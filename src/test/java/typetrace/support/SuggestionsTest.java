package typetrace.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
    @ParameterizedTest
    @CsvSource({"lenght, length", "Map, map", "fitler, filter", "zip,", "y,"})
    void suggestsOnlyWhatIsClose(String word, String meant) {
        assertThat(Suggestions.closest(word, List.of("length", "map", "filter", "x")))
                .isEqualTo(Optional.ofNullable(meant));
    }
}
