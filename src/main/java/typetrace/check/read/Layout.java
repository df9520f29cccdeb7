package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the trees among plain lines. Each comes back as the line of its root, where the tree began. */
public final class Layout {
    private static final Pattern ABBREVIATION_THEN_SENTENCE = Pattern.compile(
            "((?:.* )?[ΓΔCG][0-9_]* :?= (?:(?!forall)[^∀.]|(?:∀|forall)[^.]*\\.)*[^ .]\\.) ([A-Z][a-z]+,? .*)");

    private Layout() {}

    public static List<Line> trees(List<Line> lines) {
        List<Line> barred = new ArrayList<>();
        for (int from = 0; from < lines.size(); ) {
            int to = from + 1;
            while (to < lines.size() && isLoose(lines.get(from)) && isLoose(lines.get(to))) {
                to++;
            }
            barred.addAll(Bars.trees(lines.subList(from, to)));
            from = to;
        }
        return NamedTrees.joined(Indentation.trees(
                unwrapped(barred.stream().flatMap(Layout::sentences).toList())));
    }

    /** In "Let Γ = x : a. Unifying gives …" the abbreviation ends at the full stop. */
    private static Stream<Line> sentences(Line line) {
        Matcher two = ABBREVIATION_THEN_SENTENCE.matcher(line.text());
        return line.text().length() < 400
                        && line.text().contains(". ")
                        && isLoose(line)
                        && !Judgement.isOne(line)
                        && two.matches()
                ? Stream.of(line.withText(two.group(1)), line.withText(two.group(2)))
                : Stream.of(line);
    }

    private static boolean isLoose(Line line) {
        return !line.isBlank() && line.premises().isEmpty();
    }

    /** Joins the lines that a student broke in the middle of a formula. */
    private static List<Line> unwrapped(List<Line> lines) {
        List<Line> joined = new ArrayList<>();
        for (Line line : lines) {
            Line before = joined.isEmpty() ? line : joined.get(joined.size() - 1);
            Line rest = line.withText(line.text().replaceFirst("^[ │]*(\\| +)*", ""));
            if (before != line && isLoose(before) && isLoose(line) && continues(before.tokens(), rest.tokens())) {
                joined.set(joined.size() - 1, before.withText(before.text() + " " + rest.text()));
            } else {
                joined.add(line);
            }
        }
        return joined;
    }

    private static boolean continues(Tokens before, Tokens rest) {
        boolean judgement = Judgement.turnstile(before) >= 0;
        int last = before.size() - 1;
        if (Judgement.turnstile(rest) >= 0) {
            return false;
        }
        boolean formula = rest.has(EQUALS, MAPS_TO, DEFINES, COLON) && !Words.isPlain(rest.text(0));
        boolean unclosed = before.find(i -> before.type(i) == OPEN_BRACE && before.closing(i) < 0) >= 0;
        return (judgement && rest.is(0, YIELDS, COLON, ARROW, UNION))
                || (unclosed
                        && (before.is(last, COMMA, SEMICOLON, OPEN_BRACE)
                                || rest.is(0, COMMA, CLOSE_BRACE)
                                || !rest.has(OPEN_BRACE)))
                || (judgement && before.is(last, COMMA, UNION, ARROW, COLON))
                || (judgement && before.is(last, YIELDS) && formula && rest.has(EQUALS) && !rest.has(COLON))
                || (before.is(last, COMMA, UNION)
                        && before.is(1, EQUALS, DEFINES)
                        && before.has(COLON)
                        && !rest.has(EQUALS));
    }
}
