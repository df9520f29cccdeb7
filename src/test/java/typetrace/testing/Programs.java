package typetrace.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the outside programs that some tests need. Where one is missing the test is skipped, except in CI. */
public final class Programs {
    /** Standard output and standard error come together. */
    public record Outcome(int status, String output) {}

    private Programs() {}

    public static Path require(String program) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), program + " is not installed");
        return found.orElseThrow();
    }

    public static void require(boolean present, String reason) {
        if (!present) {
            if (Boolean.getBoolean("typetrace.noSkips")) {
                throw new AssertionError(reason);
            }
            System.err.println("Skipped: " + reason);
        }
        assumeTrue(present, reason);
    }

    public static Outcome run(Path folder, String... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("typetrace", ".log");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(20, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(command[0] + " did not finish");
            }
            return new Outcome(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        } finally {
            Files.delete(log);
        }
    }
}
