package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line {@code context ⊢ term : type ⊣ constraints (rule) notes}, cut into its parts. Only the term is always there.
 *
 * @param lead the words before it, as in "So" or "Goal:"
 */
public record Judgement(
        Line source,
        Tokens lead,
        @Nullable Tokens context,
        Tokens term,
        @Nullable Tokens type,
        @Nullable Tokens constraints,
        String rule,
        Tokens notes) {

    public int line() {
        return source.number();
    }

    /** Whether a type is written. "No type" and the like are words about it. */
    public boolean hasType() {
        return type != null && !(type.size() == 1 && type.is(0, ELLIPSIS)) && !Sentence.saysIllTyped(type);
    }

    public Tokens requireType() {
        return Objects.requireNonNull(type);
    }

    /** Whether a {@code ?} stands for a part of it. In a term, a question mark can only be one by itself. */
    public boolean hasBlank() {
        return Stream.of(context, type, constraints, term.size() == 1 ? term : null)
                        .anyMatch(part -> part != null && part.has(HOLE))
                || rule.equals("?");
    }

    /** Whether a line above a bar is a judgement, and not a side condition or a comment. */
    public static boolean isPremise(Line line) {
        Tokens tokens = line.tokens();
        if (isOne(line)) {
            Judgement judgement = of(line);
            if (judgement.type == null) {
                judgement.term.checkBrackets();
                throw new Unreadable(line.number(), "Expected a colon and a type after the term.");
            }
            return true;
        }
        boolean words = Words.isPlain(tokens.text(0))
                && Words.isPlain(tokens.text(1))
                && !tokens.text(0).matches("fun|let|if|match|case|not");
        return tokens.hasType() > 0
                && Conditions.membership(tokens) < 0
                && !tokens.hasWord("matches")
                && !words
                && !tokens.is(0, DASHES, REMARK);
    }

    /** Whether a line is written as a judgement, and not just as a term with a type. */
    public static boolean isOne(Line line) {
        Tokens tokens = line.tokens();
        return (turnstile(tokens) >= 0 || tokens.has(YIELDS)) && !tokens.is(0, DASHES, REMARK);
    }

    /** The index of the turnstile, or -1. After anything but a context, {@code |>} is a pipe. */
    static int turnstile(Tokens tokens) {
        int index = tokens.find(i -> tokens.type(i) == TURNSTILE);
        if (index >= 0) {
            return index;
        }
        index = tokens.find(i -> tokens.type(i) == TRIANGLE);
        Tokens before = tokens.slice(0, index);
        boolean context = before.isEmpty()
                || before.text().matches("[ΓΔA-Z][0-9_'₀-₉]*|Gamma\\w*|(?i)env|ctx|[∅·.]|\\{ ?}|\\[ ?]")
                || (before.has(COLON) && !before.has(EQUALS, LAMBDA) && !before.hasWord("fun"));
        return index >= 0 && context && tokens.from(index).has(COLON, COLONS) ? index : -1;
    }

    public static Judgement of(Line line) {
        Tokens all = line.tokens();
        int turnstile = turnstile(all);
        Tokens left = all.slice(0, turnstile);
        int comment = all.comment(turnstile + 1);
        Tokens right = all.slice(turnstile + 1, comment);
        int end = notesStart(right);
        Tokens body = right.slice(0, end).unpunctuated();
        int yields = yields(body);
        Tokens typing = yields < 0 ? body : body.slice(0, yields);
        int colon = typing.hasType();
        int lead = leadEnd(left);
        Tokens notes = end < right.size() ? right.from(end) : all.from(comment);
        String rule = ruleIn(notes, end < right.size());
        return new Judgement(
                line,
                left.slice(0, lead),
                turnstile < 0 ? null : left.from(lead),
                colon < 0 ? typing : typing.slice(0, colon),
                colon < 0 ? null : typing.from(colon + 1),
                yields < 0 ? null : body.from(yields + 1),
                rule.isEmpty() ? ruleIn(left.slice(0, lead), false) : rule,
                notes);
    }

    /** Some books part the constraints from the type with a plain bar. */
    private static int yields(Tokens body) {
        int yields = body.find(i -> body.type(i) == YIELDS);
        int colon = body.hasType();
        List<Integer> bars = body.outermost(i -> colon >= 0 && i > colon && body.type(i) == BAR);
        return yields >= 0 || bars.isEmpty() ? yields : bars.get(0);
    }

    /** Where the context starts, after any words or rule name. */
    private static int leadEnd(Tokens left) {
        int close = left.is(0, OPEN, OPEN_SQUARE) ? left.closing(0) : -1;
        if (close > 1 && RuleNames.isLabel(left.slice(0, close + 1)) && !left.is(close + 1, COLON, COLONS)) {
            return left.type(close + 1) == COLON ? close + 2 : close + 1;
        }
        int colon = left.find(i -> left.is(i, COLON));
        if (colon == 3 && left.text(1).equals("-") && RuleNames.isLabel(left.slice(0, colon))) {
            return colon + 1;
        }
        int end = 0;
        while (Words.isPlain(left.text(end)) && !left.is(end + 1, COLONS) && !isAssumption(left, end)) {
            end += left.is(end + 1, COLON, COMMA) ? 2 : 1;
        }
        boolean contextName = end == 1 && (left.size() == 1 || left.type(1) == COMMA) && !Words.isCommon(left.text(0));
        return contextName || (end == 2 && left.type(1) == COMMA && !Words.isCommon(left.text(0))) ? 0 : end;
    }

    /** Tells {@code acc : int} from {@code Goal: x : int}. */
    private static boolean isAssumption(Tokens left, int index) {
        return left.type(index + 1) == COLON
                && index + 2 < left.size()
                && (left.gap(index + 1) > 0
                        || Character.isLowerCase(left.text(index).charAt(0)));
    }

    /** Where the rule's name or the side conditions start. */
    private static int notesStart(Tokens right) {
        int yields = right.find(i -> right.type(i) == YIELDS);
        List<Integer> colons = right.outermost(i -> right.is(i, COLON, COLONS));
        int first = yields >= 0 ? yields : colons.isEmpty() ? right.size() : colons.get(0);
        List<Integer> far = right.outermost(i -> i > first && startsFarNotes(right, i, yields >= 0));
        int limit = far.isEmpty() ? right.size() : far.get(0);
        int last = yields >= 0 ? yields : right.slice(0, limit).hasType();
        List<Integer> near = right.outermost(i -> last >= 0 && i > last && i < limit && startsNearNotes(right, i));
        return near.isEmpty() ? limit : near.get(0);
    }

    /** After a wide gap, anything but a further constraint is a note. */
    private static boolean startsFarNotes(Tokens right, int index, boolean inConstraints) {
        if (right.gap(index) < Tokens.WIDE) {
            return false;
        }
        if (right.is(index - 1, YIELDS, DOT)) {
            return right.is(index, OPEN, OPEN_SQUARE)
                    && RuleNames.isLabel(right.slice(index, right.closing(index) + 1));
        }
        boolean constraint = inConstraints && right.type(index + 1) == EQUALS;
        boolean postfixType =
                right.gap(index) == Tokens.WIDE && right.text(index).matches("list|option|ref|array");
        return right.startsColumn(index) && !constraint && !postfixType;
    }

    private static boolean startsNearNotes(Tokens right, int index) {
        if (!right.endsAtom(index - 1) && !right.is(index - 1, YIELDS, DOT, COMMA)) {
            return false;
        }
        if (right.is(index, OPEN, OPEN_SQUARE)) {
            Tokens inside = right.slice(index + 1, right.closing(index));
            boolean listType = right.type(index) == OPEN_SQUARE
                    && right.type(index - 1) != EMPTY
                    && !right.text(index - 1).equalsIgnoreCase(inside.text())
                    && inside.text().matches("Int|Integer|Bool|Char|String|Float|[a-zA-Z]|.* .*|");
            boolean label = RuleNames.isKnown(inside.text())
                    || inside.hasWord("fresh")
                    || inside.text().matches("[0-9, ?]+");
            return label && !listType && !right.is(right.closing(index) + 1, EQUALS, ARROW, STAR);
        }
        return right.lowerCase(index).matches("by|where|with|since|using|via|from|rule")
                || right.text(index).matches("C?T-?[A-Z][a-z].*")
                || (right.text(index).matches("C?T") && right.text(index + 1).equals("-"))
                || right.from(index).text().matches("\\S+ (is )?fresh.*");
    }

    /** The rule that notes name. Unless it stands in brackets, a name counts only if it is known. */
    private static String ruleIn(Tokens notes, boolean bracketsCount) {
        if (notes.type(0) == REMARK) {
            String remark = notes.text(0);
            return ruleIn(Tokens.of(notes.line(), remark.substring(2, remark.length() - 2)), false);
        }
        Tokens rest = notes;
        while (rest.is(0, DASHES) || rest.lowerCase(0).matches("by|rule|the|using|via")) {
            rest = rest.from(1);
        }
        boolean bracketed = rest.is(0, OPEN, OPEN_SQUARE) && rest.closing(0) > 0;
        Tokens inside = bracketed ? rest.slice(1, rest.closing(0)) : rest;
        int end = inside.find(i -> i > 0 && (inside.gap(i) > 0 || inside.is(i, COMMA, SEMICOLON, COLON)));
        String name = (end < 0 || RuleNames.isKnown(inside.text()) ? inside : inside.slice(0, end)).text();
        boolean sentence = end >= 0
                && inside.type(end) == NAME
                && !inside.lowerCase(end).equals("rule")
                && !name.equals(inside.text());
        if (sentence && (name.length() < 2 || !inside.hasWord("fresh"))) {
            return "";
        }
        boolean unknown = bracketsCount && bracketed && (name.equals("?") || (end < 0 && inside.type(0) == NAME));
        return RuleNames.isKnown(name) || unknown ? name : "";
    }
}
