package typetrace.handout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import typetrace.syntax.Problem;
import typetrace.syntax.Source;
import typetrace.syntax.Span;

/**
 * A typetrace block, which its derivation is to replace. Spans are in the handout's source.
 *
 * @param opening the fence or the {@code \begin}, with the options
 * @param code without the indentation that its place in the handout gives it
 * @param codeStart where the first line of the code is
 */
public record Slot(Span whole, Span opening, String options, String code, int codeStart) {
    /** A quote closes only before a space, so OCaml's {@code 'a} and Haskell's {@code go'} need no escape. */
    private static final java.util.regex.Pattern WORD = java.util.regex.Pattern.compile(
            "(?s)(--[\\w-]+=)?(?:['‘](.*?)['’]|[\"“](.*?)[\"”])(?=[\\h\\v]|$)|[^\\h\\v]+");

    /** The options, as a shell would divide them. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(options); word.find(); ) {
            String quoted = word.group(2) == null ? word.group(3) : word.group(2);
            if (quoted == null && "'‘\"“".indexOf(word.group().charAt(0)) >= 0) {
                throw Problem.Kind.USAGE.at(opening, "A quote in the options of this block is never closed.");
            }
            words.add(quoted == null ? word.group() : Objects.toString(word.group(1), "") + quoted);
        }
        return words;
    }

    /** The code after so many empty lines that each of its lines has the number that it has in the handout. */
    public Source inPlace(Source handout) {
        return new Source("-", "\n".repeat(handout.line(codeStart) - 1) + code);
    }

    /** Where in the handout a span of {@link #inPlace} is. */
    public Span locate(Span span, Source handout) {
        Source placed = inPlace(handout);
        return span.equals(Span.NONE)
                ? opening
                : new Span(locate(span.start(), placed, handout), locate(span.end(), placed, handout));
    }

    /** A line of the code is its line of the handout less some margin, or else it shares that line with other text. */
    private int locate(int offset, Source placed, Source handout) {
        int number = Math.max(handout.line(codeStart), Math.min(placed.line(offset), handout.lineCount()));
        Span own = placed.lineSpan(number);
        Span line = handout.lineSpan(number);
        String text = placed.text(own).stripLeading();
        int textStart = line.start() + Math.max(0, handout.text(line).lastIndexOf(text));
        return Math.max(line.start(), Math.min(line.end(), textStart + offset - (own.end() - text.length())));
    }
}
