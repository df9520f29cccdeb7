package typetrace.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads the files that are built into the program: preludes, courses and templates. */
public final class Resources {
    private Resources() {}

    /** The text of the file at {@code path} under {@code typetrace/}, if there is one. */
    public static Optional<String> find(String path) {
        try (InputStream in = Resources.class.getClassLoader().getResourceAsStream("typetrace/" + path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String path) {
        return find(path).orElseThrow(() -> new IllegalStateException("The build lacks " + path));
    }
}
