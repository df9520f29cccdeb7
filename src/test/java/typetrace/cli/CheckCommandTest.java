package typetrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    private static final String RIGHT = "fun f -> f 1 : (int -> 'a) -> 'a";
    private static final String NARROW = "fun f -> f 1 : (int -> int) -> int";

    @TempDir
    Path folder;

    @BeforeEach
    void handIn() throws IOException {
        Path batch = Files.createDirectories(folder.resolve("batch/late")).getParent();
        Files.writeString(batch.resolve("a.txt"), RIGHT);
        Files.write(batch.resolve("b.txt"), new byte[] {1, 0, 0, 0, 0, 2, 3, 4});
        Files.writeString(batch.resolve("c.txt"), "fun x -> x : 'a -> 'a");
        Files.writeString(batch.resolve("late/d.txt"), NARROW);
        Files.writeString(batch.resolve("marks.csv"), "an earlier result");
    }

    @Test
    void aFolderGivesOneObjectForEachFileInOrder() throws IOException {
        Run run = Run.in(folder, "check", "--format", "json", "--problem", "fun f -> f 1", "batch");
        assertThat(run.json())
                .map(file ->
                        file.get("file").asText() + " " + file.get("verdict").asText() + " "
                                + file.at("/faults/0/kind").asText())
                .containsExactly(
                        "batch/a.txt correct ",
                        "batch/b.txt unreadable unreadable",
                        "batch/c.txt wrong wrong-problem",
                        "batch/late/d.txt wrong not-most-general");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void noCellOfACsvIsAFormula() throws IOException {
        Files.writeString(folder.resolve("=SUM(1,2).txt"), RIGHT);
        assertThat(Run.in(folder, "check", "--format", "csv", "=SUM(1,2).txt").out())
                .isEqualTo("file,verdict,lines,kinds,message,remarks\n\"'=SUM(1,2).txt\",correct,,,,\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "csv", "html"})
    void hintsKeepTheAnswerBack(String format) {
        assertThat(Run.of("check", "--format", format, "-e", NARROW).out().replace("&gt;", ">"))
                .contains("(int -> 'a) -> 'a");
        assertThat(Run.of("check", "--format", format, "-e", NARROW, "--hints").out())
                .contains("most general")
                .doesNotContain("'a)");
    }

    @Test
    void workThatIsRightInAnotherCourseIsSaidToBe() {
        Run run = Run.of("check", "-e", """
        |- if true then 1 else 2 : 'a -| bool = bool, 'a = int, 'a = int
          |- true : bool -| {}
          |- 1 : int -| {}
          |- 2 : int -| {}
        """);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsIgnoringWhitespaces("--course cs3110");
    }
}
