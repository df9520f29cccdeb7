package typetrace.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import typetrace.document.Document;
import typetrace.render.RenderOptions;
import typetrace.render.Renderer;
import typetrace.render.Unprintable;
import typetrace.render.text.Ascii;
import typetrace.support.Json;

/** Where a result goes, and in what form. Standard output gets it as it comes, and a file gets it at the end. */
final class Output {
    private final Shell shell;
    private final @Nullable OutputFile file;
    private final OutputFormat format;
    private final RenderOptions rendering;
    private final StringBuilder held = new StringBuilder();
    private Path includes;
    private boolean open = true;

    Output(Shell shell, @Nullable OutputFile file, OutputFormat format, RenderOptions rendering) {
        this.shell = shell;
        this.file = file;
        this.format = format;
        this.rendering = rendering;
        this.includes = shell.folder();
    }

    OutputFormat format() {
        return format;
    }

    /** False once the reader of a pipe has gone, so that a long run can stop. */
    boolean isOpen() {
        return open;
    }

    void print(String text) {
        if (file != null) {
            held.append(text);
        } else if (open) {
            open = shell.print(text);
        }
    }

    void print(Json line) {
        print((rendering.ascii() ? line.toAscii() : line.toString()) + "\n");
    }

    /** Text that needs no layout. */
    void printPlain(String text) {
        String printable = Unprintable.escapeAll(text);
        print(rendering.ascii() ? Ascii.of(printable) : printable);
    }

    void print(Document document) {
        print(Renderer.render(document, rendering));
    }

    /** Does all that can fail. A run that printed nothing leaves the file as it was. */
    void prepare() {
        if (file != null && !held.isEmpty()) {
            String text = held.toString();
            file.prepare(
                    format == OutputFormat.PDF
                            ? Pdf.compile(text, includes, shell)
                            : text.getBytes(StandardCharsets.UTF_8));
        }
    }

    void commit() {
        if (file != null) {
            file.commit();
        }
    }

    void discard() {
        if (file != null) {
            file.discard();
        }
    }
}
