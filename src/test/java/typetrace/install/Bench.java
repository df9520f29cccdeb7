package typetrace.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import typetrace.testing.Programs;

/** A folder outside the checkout, with a shell that has one JDK and the C locale. */
record Bench(Path folder, Path jdk) {
    static final Path ROOT = Path.of("").toAbsolutePath();
    static final Path JAR = ROOT.resolve("target/typetrace.jar");
    static final String VERSION = System.getProperty("typetrace.version");

    static Bench withOwnJdk(Path folder) {
        return new Bench(folder, Path.of(System.getProperty("java.home")));
    }

    static Bench withJdk(int version, Path folder) throws IOException {
        List<Path> homes = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));
        Optional.ofNullable(System.getenv("JAVA_HOME_" + version)).map(Path::of).ifPresent(homes::add);
        Stream.of(Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0]))
                .map(File::toPath)
                .forEach(homes::add);
        Path found = null;
        for (Path home : homes) {
            if (Files.exists(home.resolve("bin/javac"))
                    && Files.readString(home.resolve("release")).contains("JAVA_VERSION=\"" + version)) {
                found = home;
            }
        }
        Programs.require(found != null, "JDK " + version + " is neither in /usr/lib/jvm nor at $JAVA_HOME_" + version);
        return new Bench(folder, found);
    }

    /** Runs a script from a file, so that its text does not pass through this JVM's own locale. */
    Programs.Outcome run(String script) throws IOException, InterruptedException {
        Programs.require("sh");
        Files.writeString(folder.resolve("script"), """
                export JAVA_HOME='%s' LC_ALL=C XDG_CACHE_HOME="$PWD/cache" TERM=xterm
                export PATH="$PWD/bin:$JAVA_HOME/bin:$PATH" ROOT='%s' JAR='%s'
                unset JAVA_TOOL_OPTIONS NO_COLOR
                set -e
                """.formatted(jdk, ROOT, JAR) + script);
        return Programs.run(folder, "sh", "script");
    }

    /** The output of a script that must succeed. */
    String output(String script) throws IOException, InterruptedException {
        Programs.Outcome outcome = run(script);
        assertThat(outcome.status()).as(outcome.output()).isZero();
        return outcome.output();
    }

    /** The main job, then the same with names and text outside ASCII, from a folder with such a name. */
    void assertWorks(String typetrace) throws IOException, InterruptedException {
        assertThat(output(typetrace + " -e 'f x y = fst x + fst y'")).contains("Num a => (a, b) -> (a, c) -> a");
        assertThat(output("""
                mkdir -p 'été 26' && cd 'été 26'
                echo 'let id x = x' >'ça va.ml'
                %1$s type --format json -e 'λx. x' --lang ocaml 'ça va.ml' -o 'ré.json'
                cat 'ré.json'
                cd .. && rm -r 'été 26'
                """.formatted(typetrace))).isEqualTo("""
                {"file":"-e","ok":true,"types":{"it":"'a -> 'a"}}
                {"file":"ça va.ml","ok":true,"types":{"id":"'a -> 'a"}}
                """);
    }
}
