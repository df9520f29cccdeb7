package typetrace.handout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines between two {@code ---} with which a Markdown file may start. Only plain one-line values are read. */
record FrontMatter(String text) {
    private static final Pattern BLOCK =
            Pattern.compile("(?s)---[ \\t]*\\n[\\w-]+:.*?\\n(---|\\.\\.\\.)[ \\t]*(\\n|$)");

    static FrontMatter of(String markdown) {
        Matcher block = BLOCK.matcher(markdown);
        return new FrontMatter(block.lookingAt() ? block.group() : "");
    }

    /** Every other character keeps its offset. */
    String blankedOutOf(String markdown) {
        return text.chars().mapToObj(c -> c == '\n' ? "\n" : " ").collect(Collectors.joining())
                + markdown.substring(text.length());
    }

    Optional<String> title() {
        return value("title");
    }

    /** What stands under the title. */
    List<String> byline() {
        return Stream.of("subtitle", "author", "date")
                .flatMap(key -> value(key).stream())
                .toList();
    }

    private Optional<String> value(String key) {
        return text.lines()
                .filter(line -> line.startsWith(key + ":"))
                .map(line -> line.substring(key.length() + 1).strip().replaceAll("^(['\"])(.*)\\1$", "$2"))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
