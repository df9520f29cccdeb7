package typetrace.check.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Takes the Markdown off a submission. Fenced blocks and math are read as the text or the LaTeX that they hold. */
final class Markdown {
    private static final Pattern QUOTE = Pattern.compile("^ {0,3}(> ?)+");
    private static final Pattern TABLE_RULE = Pattern.compile(" *\\|[ :|-]*--[ :|-]*\\| *");
    private static final Pattern STRONG =
            Pattern.compile("\\*\\*|(?<![\\w)(])\\*(?=[A-Za-z])|(?<=[A-Za-z:.])\\*(?= |$)");
    private static final Pattern SPAN = Pattern.compile("\\$`(.+?)`\\$|(`+)(.+?)\\2|\\$(?! )([^$]+?)\\$(?!\\d)");
    private static final Pattern SENTENCE = Pattern.compile("([A-Za-z]+[ ,.]+){6}");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([|*_<>#{}])");

    private final TexReader tex = new TexReader();
    private final List<Line> source;
    private final List<Line> plain = new ArrayList<>();

    private Markdown(List<Line> source) {
        this.source = source;
    }

    static List<Line> lines(List<Line> source) {
        Markdown markdown = new Markdown(source.stream()
                .map(line -> line.withText(QUOTE.matcher(line.text()).replaceFirst("")))
                .toList());
        for (int next = 0; next < source.size(); ) {
            next = markdown.block(next);
        }
        return markdown.plain;
    }

    static boolean isFence(Line line) {
        String text = line.text().strip();
        return (text.startsWith("```") || text.startsWith("~~~")) && text.matches("(`+|~+) *[\\w{}.=-]*");
    }

    /** Reads the block that starts at an index, and returns the index after it. */
    private int block(int start) {
        Line line = source.get(start);
        String text = line.text().strip();
        if (isFence(line)) {
            int end = next(start + 1, other -> isFence(other) && other.text().contains(text.substring(0, 3)));
            List<Line> code = source.subList(start + 1, end);
            plain.add(line.withText(""));
            plain.addAll(text.endsWith("math") ? tex.math(code) : Page.unmarked(code, tex));
            plain.add(new Line(
                    code.isEmpty() ? line.number() : code.get(code.size() - 1).number(), ""));
            return end + 1;
        }
        if (Page.startsTex(line)) {
            int end = next(start + 1, other -> other.isBlank() || isFence(other));
            plain.addAll(tex.document(source.subList(start, end)));
            return end;
        }
        plain.addAll(inline(line));
        if (text.matches("### (`|All the types|Type definitions|Exception|The expression|Class|Instance).*")) {
            // A section of our own trace.
            plain.add(line.withText("═"));
        }
        return start + 1;
    }

    private int next(int from, java.util.function.Predicate<Line> test) {
        int index = from;
        while (index < source.size() && !test.test(source.get(index))) {
            index++;
        }
        return index;
    }

    private List<Line> inline(Line line) {
        String text = line.text();
        if (TABLE_RULE.matcher(text).matches()) {
            return List.of();
        }
        if (text.contains("$") && (text.contains("frac") || text.contains("\\infer"))) {
            return tex.document(List.of(line));
        }
        boolean row = text.startsWith("| ") && text.endsWith("|");
        // In a sentence, quoted code is an illustration, and its backticks say so.
        String quote = !row
                        && SENTENCE.matcher(SPAN.matcher(text).replaceAll("")).find()
                        && !text.contains("⊢")
                        && !text.contains("|-")
                ? "`"
                : "";
        StringBuilder out = new StringBuilder();
        int end = 0;
        for (Matcher span = SPAN.matcher(text); span.find(); end = span.end()) {
            out.append(words(text.substring(end, span.start()), row));
            String math = span.group(1) != null ? span.group(1) : span.group(4);
            out.append(
                    math != null
                            ? tex.formula(line.withText(math))
                            : quote + span.group(3).strip().replace("\\|", "|") + quote);
        }
        out.append(words(text.substring(end), row));
        return List.of(tex.amidText(
                line.withText(out.toString().replaceFirst("^#+ ", "").stripTrailing())));
    }

    private static String words(String text, boolean inTable) {
        String cells = inTable ? text.replaceAll("(^| )\\|( |$)", "    ") : text;
        String unescaped = ESCAPE.matcher(STRONG.matcher(cells).replaceAll("")).replaceAll("$1");
        return StringEscapeUtils.unescapeHtml4(
                unescaped.replaceAll("<br>|</?code>", "").replace("&nbsp;", " "));
    }
}
