package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import typetrace.grammar.HomeworkLexer;
import typetrace.grammar.HomeworkParser;
import typetrace.support.English;
import typetrace.syntax.Limits;
import typetrace.syntax.Span;

/** A stretch of a line, as tokens of the homework grammar. Indices outside it have the type {@code EOF}. */
public final class Tokens {
    /** So many spaces part the columns of a table. */
    static final int WIDE = 2;

    /** A token, and the number of spaces before it. */
    private record Word(int type, String text, int gap) {}

    private final int line;
    private final List<Word> words;

    private Tokens(int line, List<Word> words) {
        this.line = line;
        this.words = words;
    }

    public static Tokens of(int line, String text) {
        List<Word> words = new ArrayList<>();
        int end = 0;
        // The lexer counts code points, and is slow to hand out text.
        boolean simple = text.length() == text.codePointCount(0, text.length());
        for (Token token : new HomeworkLexer(CharStreams.fromString(text)).getAllTokens()) {
            words.add(new Word(
                    token.getType(),
                    simple ? text.substring(token.getStartIndex(), token.getStopIndex() + 1) : token.getText(),
                    token.getStartIndex() - end));
            end = token.getStopIndex() + 1;
        }
        return new Tokens(line, words);
    }

    public int line() {
        return line;
    }

    public int size() {
        return words.size();
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    public int type(int index) {
        return index < 0 || index >= size() ? EOF : words.get(index).type;
    }

    public boolean is(int index, int... types) {
        for (int type : types) {
            if (type(index) == type) {
                return true;
            }
        }
        return false;
    }

    public String text(int index) {
        return type(index) == EOF ? "" : words.get(index).text;
    }

    String lowerCase(int index) {
        return text(index).toLowerCase(Locale.ROOT);
    }

    int gap(int index) {
        return type(index) == EOF ? 0 : words.get(index).gap;
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Word word : words) {
            text.append(word.gap > 0 && text.length() > 0 ? " " : "").append(word.text);
        }
        return text.toString();
    }

    public Tokens slice(int from, int to) {
        int end = Math.max(0, Math.min(to, size()));
        return new Tokens(line, words.subList(Math.min(from, end), end));
    }

    public Tokens from(int index) {
        return slice(index, size());
    }

    Tokens then(Tokens rest) {
        return new Tokens(
                line, Stream.concat(words.stream(), rest.words.stream()).toList());
    }

    /** With a space in front. */
    Tokens spaced() {
        return isEmpty() ? this : new Tokens(line, List.of(new Word(type(0), text(0), 1))).then(from(1));
    }

    /** Whether a {@code ?} stands for something. One that follows a word ends a question. */
    public boolean hasBlank() {
        return find(i -> is(i, HOLE) && (gap(i) > 0 || !endsAtom(i - 1))) >= 0;
    }

    Tokens without(int type) {
        return has(type)
                ? new Tokens(
                        line, words.stream().filter(word -> word.type != type).toList())
                : this;
    }

    /** Without the numbers that tell the uses of an operator apart, as in {@code (+)₁}. */
    public Tokens withoutOperatorNumbers() {
        List<Word> kept = new ArrayList<>();
        boolean inNumber = false;
        for (int i = 0; i < size(); i++) {
            boolean afterOperator = is(i - 1, CLOSE) && !endsAtom(i - 2) && !is(i - 2, NUMBER, STRING);
            inNumber = gap(i) == 0 && (afterOperator || inNumber) && text(i).matches("[_0-9₀-₉]+");
            if (!inNumber) {
                kept.add(words.get(i));
            }
        }
        return new Tokens(line, kept);
    }

    /** Without the full stop or the comma that ends a sentence or a clause. */
    Tokens unpunctuated() {
        int end = size();
        while (end > 1 && (is(end - 1, COMMA, SEMICOLON) || ".!✓✔".contains(text(end - 1)))) {
            end--;
        }
        return slice(0, end);
    }

    /** With a comma wherever something else parts two members of a set: "and", a letter U, or a wide gap. */
    Tokens withCommas() {
        List<Word> parted = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            boolean union = lowerCase(i).equals("u") && endsAtom(i - 1) && isSet(i - 1) && isSet(i + 1);
            boolean word = union || text(i).equals("and") || (text(i).equals("&") && endsAtom(i - 1));
            if ((word || startsColumn(i)) && type(i - 1) != COMMA) {
                parted.add(new Word(COMMA, ",", 0));
            }
            if (!word) {
                parted.add(words.get(i));
            }
        }
        return new Tokens(line, parted);
    }

    private boolean isSet(int index) {
        return is(index, OPEN_BRACE, CLOSE_BRACE, EMPTY) || text(index).matches("[CΓGS][0-9_'₀-₉]*");
    }

    /** Whether it starts as {@code C = …} does. The {@code =} of {@code (=)} defines nothing. */
    boolean startsDefinition() {
        return is(1, EQUALS, DEFINES) && !is(0, OPEN);
    }

    boolean endsAtom(int index) {
        return is(index, NAME, QUALIFIED, CHARACTER, CLOSE, CLOSE_SQUARE, CLOSE_BRACE, EMPTY, HOLE, ELLIPSIS);
    }

    boolean startsAtom(int index) {
        return is(index, NAME, QUALIFIED, CHARACTER, OPEN, OPEN_SQUARE, OPEN_BRACE, EMPTY, HOLE, FORALL);
    }

    /** Whether a wide gap stands before a token with nothing to tie the two sides together. */
    boolean startsColumn(int index) {
        return gap(index) >= WIDE && endsAtom(index - 1) && (startsAtom(index) || is(index, ELLIPSIS));
    }

    public boolean has(int... types) {
        return find(i -> is(i, types)) >= 0;
    }

    public boolean hasWord(String word) {
        return find(i -> lowerCase(i).equals(word)) >= 0;
    }

    /** The first index that passes a test, or -1. */
    int find(IntPredicate test) {
        for (int i = 0; i < size(); i++) {
            if (test.test(i)) {
                return i;
            }
        }
        return -1;
    }

    /** The indices that pass a test and are in no brackets. An opening bracket is outside itself. */
    List<Integer> outermost(IntPredicate test) {
        List<Integer> found = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < size(); i++) {
            if (depth <= 0 && test.test(i)) {
                found.add(i);
            }
            depth = Math.max(0, depth + nesting(i));
        }
        return found;
    }

    /** The last colon outside brackets, which is the one before the type, or -1. */
    int hasType() {
        List<Integer> colons = outermost(i -> is(i, COLON, COLONS));
        return colons.isEmpty() ? -1 : colons.get(colons.size() - 1);
    }

    int nesting(int index) {
        return is(index, OPEN, OPEN_SQUARE, OPEN_BRACE) ? 1 : is(index, CLOSE, CLOSE_SQUARE, CLOSE_BRACE) ? -1 : 0;
    }

    /** The index of the bracket that closes the one at an index, or -1. */
    int closing(int open) {
        int depth = 0;
        for (int i = open; i < size(); i++) {
            depth += nesting(i);
            if (depth <= 0) {
                return i > open ? i : -1;
            }
        }
        return -1;
    }

    /** Where a comment starts, or the end. A mark such as {@code --} is an operator until a formula has begun. */
    int comment(int from) {
        int relation = from(from).find(i -> is(from + i, COLON, COLONS, EQUALS, MAPS_TO, DEFINES));
        for (int i = from; i < size(); i++) {
            boolean late = relation >= 0 && i > from + relation && gap(i) > 0 && !from(i).continuesJudgement();
            if (type(i) == REMARK || (type(i) == DASHES && !isEnclosed(i) && (i == 0 || gap(i) >= WIDE || late))) {
                return i;
            }
        }
        return size();
    }

    private boolean isEnclosed(int index) {
        return find(i -> i < index && nesting(i) > 0 && closing(i) > index) >= 0;
    }

    private boolean continuesJudgement() {
        return has(YIELDS) || find(i -> is(i, COLON, COLONS) && gap(i) > 0) >= 0;
    }

    /** Parses the tokens by a start rule. {@code what} names it for the student, as in "a type". */
    <T> T parse(Function<HomeworkParser, T> rule, String what) {
        checkBrackets();
        try {
            return rule.apply(parser(PredictionMode.SLL));
        } catch (ParseCancellationException fast) {
            try {
                return rule.apply(parser(PredictionMode.LL));
            } catch (ParseCancellationException e) {
                throw unexpected(
                        ((RecognitionException) Objects.requireNonNull(e.getCause())).getOffendingToken(), what);
            }
        }
    }

    private HomeworkParser parser(PredictionMode mode) {
        List<Token> tokens = new ArrayList<>();
        words.forEach(word -> tokens.add(new CommonToken(word.type, word.text)));
        tokens.add(new CommonToken(EOF, ""));
        HomeworkParser parser = new HomeworkParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(mode);
        return parser;
    }

    private Unreadable unexpected(Token token, String what) {
        if (isEmpty()) {
            return new Unreadable(line, "Expected " + what + " here.");
        }
        String where = token.getType() == EOF
                ? "it stops too soon"
                : English.code(token.getText()) + " cannot stand where it does";
        return new Unreadable(line, "Expected " + what + ", but in " + English.code(text()) + " " + where + ".");
    }

    void checkBrackets() {
        StringBuilder awaited = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            int last = awaited.length() - 1;
            if (nesting(i) > 0) {
                awaited.append(")]}".charAt("([{".indexOf(text(i))));
            } else if (nesting(i) < 0 && last < 0) {
                throw new Unreadable(
                        line, "The " + English.code(text(i)) + " in " + English.code(text()) + " closes no bracket.");
            } else if (nesting(i) < 0 && awaited.charAt(last) != text(i).charAt(0)) {
                break;
            } else if (nesting(i) < 0) {
                awaited.setLength(last);
            }
            if (last >= Limits.NESTING) {
                throw Limits.nestedTooDeeply(Span.NONE);
            }
        }
        if (awaited.length() > 0) {
            String bracket = English.code(awaited.substring(awaited.length() - 1));
            throw new Unreadable(line, "Expected " + bracket + " to close a bracket in " + English.code(text()) + ".");
        }
    }
}
