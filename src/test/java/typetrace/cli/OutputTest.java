package typetrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import typetrace.testing.Programs;

class OutputTest {
    private static final String PROGRAM = "f x = x\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeProgram() throws IOException {
        Files.writeString(folder.resolve("a.hs"), PROGRAM);
    }

    @ParameterizedTest
    @CsvSource({"out.txt,text", "out,text", "out.md,markdown", "OUT.TEX,latex", "out.html,html", "out.json,json"})
    void theExtensionChoosesTheFormat(String name, String format) {
        assertThat(Run.in(folder, "a.hs", "-o", name)).isEqualTo(new Run(0, "", ""));
        assertThat(folder.resolve(name))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(Run.in(folder, "a.hs", "--format", format).out());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.hs", name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.hs", "./a.hs", "sub/../a.hs", "soft", "hard"})
    @DisabledOnOs(OS.WINDOWS)
    void neverWritesOverAnInput(String name) throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.createSymbolicLink(folder.resolve("soft"), Path.of("a.hs"));
        Files.createLink(folder.resolve("hard"), folder.resolve("a.hs"));
        Run run = Run.in(folder, "type", "-e", "1", "a.hs", "-o", name);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("never overwrites its input");
        assertThat(folder.resolve("a.hs")).hasContent(PROGRAM);
    }

    @Test
    void neverWritesOverTheCourse() throws IOException {
        String course = Files.readString(Path.of("src/main/resources/typetrace/courses/cs320.course"));
        Files.writeString(folder.resolve("mine"), course);
        assertThat(Run.in(folder, "rules", "--course", "mine", "-o", "mine").err())
                .contains("never overwrites its input");
        assertThat(folder.resolve("mine")).content(StandardCharsets.UTF_8).isEqualTo(course);
    }

    @Test
    void aRunWithoutAResultLeavesTheFileAlone() throws IOException {
        Files.writeString(folder.resolve("out.txt"), "before");
        assertThat(Run.in(folder, "-e", "f x = (", "-o", "out.txt").status()).isEqualTo(2);
        assertThat(folder.resolve("out.txt")).hasContent("before");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacesTheFileBehindALinkAndKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("out.txt"), "before");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out.txt"));
        Run.in(folder, "type", "a.hs", "-o", "link");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("f :: a -> a");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @ParameterizedTest
    @CsvSource({
        "nowhere/out.txt,Its folder does not exist",
        ".,This is a folder",
        "a.hs/out.txt,Its folder does not exist"
    })
    void saysWhyAFileCannotBeWritten(String name, String cause) {
        Run run = Run.in(folder, "a.hs", "-o", name);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(name, cause);
    }

    @Test
    void aClosedPipeIsSilentAndEndsTheRun() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Shell shell = new Shell(InputStream.nullInputStream(), closed, err, folder, Map.of(), Terminal.NONE);
        assertThat(Main.run(List.of("type", "a.hs", "missing.hs"), shell)).isZero();
        assertThat(err.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "true,,auto,true",
        "false,,auto,false",
        "true,1,auto,false",
        "true,'',auto,true",
        "false,1,always,true",
        "true,,never,false"
    })
    void coloursOnlyWhereWanted(boolean terminal, String noColor, String when, boolean coloured) {
        Map<String, String> environment = noColor == null ? Map.of() : Map.of("NO_COLOR", noColor);
        Run run = Run.with(
                folder, new byte[0], environment, new Terminal(terminal, terminal, 0), "a.hs", "--color", when);
        assertThat(run.out().contains("\33[")).isEqualTo(coloured);
    }

    @Test
    void fitsTheTerminalButWritesFilesAlikeEverywhere() {
        Terminal narrow = new Terminal(true, true, 40);
        Map<String, String> plain = Map.of("NO_COLOR", "1");
        assertThat(Run.with(folder, new byte[0], plain, narrow, "a.hs"))
                .isEqualTo(Run.in(folder, "a.hs", "--width", "40"));
        Run.with(folder, new byte[0], Map.of(), narrow, "a.hs", "-o", "out.txt");
        assertThat(folder.resolve("out.txt"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(Run.in(folder, "a.hs").out());
    }

    @Test
    void makesTheSamePdfEachTime() {
        Programs.require("pdflatex");
        assertThat(Run.in(folder, "a.hs", "-o", "one.pdf")).isEqualTo(new Run(0, "", ""));
        Run.in(folder, "a.hs", "-o", "two.pdf");
        assertThat(folder.resolve("one.pdf"))
                .hasSameBinaryContentAs(folder.resolve("two.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void saysWhatToInstallForAPdf() {
        Run run =
                Run.with(folder, new byte[0], Map.of("PATH", folder.toString()), Terminal.NONE, "a.hs", "-o", "a.pdf");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("needs `pdflatex`", "apt install texlive");
        assertThat(folder.resolve("a.pdf")).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void turnsShellEscapeOffAndNamesAMissingPackage() throws IOException {
        Path fake = Files.writeString(folder.resolve("pdflatex"), """
                #!/bin/sh
                [ "$1" = -no-shell-escape ] && echo "! LaTeX Error: File \\`ebproof.sty' not found."
                exit 1
                """);
        assertThat(fake.toFile().setExecutable(true)).isTrue();
        Run run =
                Run.with(folder, new byte[0], Map.of("PATH", folder.toString()), Terminal.NONE, "a.hs", "-o", "a.pdf");
        assertThat(run.err()).contains("lacks the file `ebproof.sty`", "texlive-science");
        assertThat(folder.resolve("a.pdf")).doesNotExist();
    }
}
