package typetrace.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the scripts under src/test/node that drive headless Chromium. */
public final class Browser {
    private static final Path SCRIPTS = Path.of("src/test/node");

    private Browser() {}

    /** Runs a file of Node tests on the pages in a folder, and fails with their report if one of them fails. */
    public static void run(String script, Path folder) throws IOException, InterruptedException {
        Path node = Programs.require("node");
        Path chromium = Programs.require("chromium");
        Programs.require(
                Files.isDirectory(SCRIPTS.resolve("node_modules/playwright-core")),
                "playwright-core is not installed: run `npm install --prefix src/test/node`");
        String file = SCRIPTS.resolve(script).toAbsolutePath().toString();
        Programs.Outcome outcome = Programs.run(folder, node.toString(), file, chromium.toString());
        assertThat(outcome.status()).as(outcome.output()).isZero();
    }
}
