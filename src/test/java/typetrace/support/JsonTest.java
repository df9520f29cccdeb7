package typetrace.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void keepsTheOrderOfFieldsAndLeavesOutNull() {
        Json json = Json.object()
                .with("z", List.of(1, true, Json.object()))
                .with("gone", null)
                .with("a", Map.of("dir/é.ml", "α → α"));
        assertThat(json).hasToString("{\"z\":[1,true,{}],\"a\":{\"dir/é.ml\":\"α → α\"}}");
    }

    @Test
    void everyCharacterComesBackAndNoneBreaksTheLine() throws IOException {
        StringBuilder text = new StringBuilder("😀");
        for (char c = 0; c < Character.MIN_SURROGATE; c++) {
            text.append(c);
        }
        String json = Json.write(text.toString());
        assertThat(new ObjectMapper().readValue(json, String.class)).isEqualTo(text.toString());
        assertThat(json).doesNotContainPattern("\\R");
    }
}
