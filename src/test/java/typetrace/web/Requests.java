package typetrace.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import typetrace.support.Resources;
import typetrace.testing.Programs;

/** Asks the page's engine as the page does, but on the JVM. */
final class Requests {
    static final ObjectMapper JSON = new ObjectMapper();

    private Requests() {}

    static JsonNode ask(String... keysAndValues) {
        try {
            return JSON.readTree(Worker.answer(keysAndValues));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The browser's engine is made by the build, unless it is told to leave the playground out. */
    static void requireEngine() {
        Programs.require(Resources.find("web/compiled.js").isPresent(), "this build has no playground");
    }
}
