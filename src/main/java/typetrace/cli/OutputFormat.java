package typetrace.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import typetrace.render.common.RenderOptions;
import typetrace.support.Suggestions;

/** What a command can print. */
enum OutputFormat {
    TEXT("txt", "text"),
    MARKDOWN("md", "markdown"),
    LATEX("tex", "ltx", "latex"),
    HTML("html", "htm"),
    JSON("json", "jsonl"),
    CSV("csv"),
    /** Not a value of {@code --format}: it is LaTeX written to a file named {@code .pdf}. */
    PDF("pdf");

    static final Set<OutputFormat> DOCUMENTS = EnumSet.of(TEXT, MARKDOWN, LATEX, HTML, PDF);
    static final Set<OutputFormat> DOCUMENTS_AND_JSON = EnumSet.complementOf(EnumSet.of(CSV));

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    OutputFormat(String... extensions) {
        this.extensions = List.of(extensions);
    }

    static Optional<OutputFormat> ofFile(String name) {
        int dot = name.lastIndexOf('.');
        String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        for (OutputFormat format : values()) {
            if (format.extensions.contains(extension)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** The values that {@code --format} takes for a command with these formats. */
    static List<String> labels(Set<OutputFormat> formats) {
        List<String> labels = new ArrayList<>();
        for (OutputFormat format : formats) {
            if (format != PDF) {
                labels.add(format.label());
            }
        }
        return labels;
    }

    /** A sentence for someone who gave {@code --format} a wrong value, or nothing. */
    static String advice(String value, Set<OutputFormat> formats) {
        return ofFile("." + value)
                .filter(formats::contains)
                .map(meant ->
                        meant == PDF ? " For a PDF, write `-o FILE.pdf`." : " Did you mean `" + meant.label() + "`?")
                .orElseGet(() -> Suggestions.didYouMean(value, labels(formats)));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The renderer for documents, and for messages beside data. */
    RenderOptions.Format renderer() {
        return switch (this) {
            case TEXT, JSON, CSV -> RenderOptions.Format.TEXT;
            case MARKDOWN -> RenderOptions.Format.MARKDOWN;
            case LATEX, PDF -> RenderOptions.Format.LATEX;
            case HTML -> RenderOptions.Format.HTML;
        };
    }
}
