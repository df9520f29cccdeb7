package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A term's words, without what students write in many ways: parentheses, and the punctuation of lambdas and lets. So
 * {@code fun x y -> e} and {@code λx. λy. (e)} have one wording. It only has to tell a term from its siblings.
 */
public record Wording(List<String> words) {
    private static final String GAP = "…";
    private static final String LAMBDA_MARK = "λ";

    public static Wording of(String text) {
        return of(Tokens.of(0, text));
    }

    public static Wording of(Tokens tokens) {
        List<String> words = new ArrayList<>();
        boolean binding = false;
        for (int i = 0; i < tokens.size(); i++) {
            String text = tokens.text(i);
            boolean lambda = (tokens.type(i) == LAMBDA && !tokens.is(i - 1, LAMBDA) && !tokens.is(i + 1, LAMBDA))
                    || text.equals("fun")
                    || text.equals("fn");
            if (lambda || text.equals("let") || text.equals("and")) {
                add(words, !lambda ? text : words.isEmpty() ? LAMBDA_MARK : "");
                binding = true;
            } else if (binding && (tokens.is(i, ARROW, DOT, IMPLIES, MAPS_TO) || text.equals("="))) {
                binding = false;
            } else if (!isPunctuation(tokens, i)) {
                add(words, tokens.type(i) == ARROW ? "->" : tokens.type(i) == ELLIPSIS ? GAP : text.replace('×', '*'));
            }
        }
        return new Wording(words);
    }

    private static boolean isPunctuation(Tokens tokens, int index) {
        boolean unit = tokens.type(index) == OPEN && tokens.type(index + 1) == CLOSE;
        boolean firstBar = tokens.type(index) == BAR && tokens.text(index - 1).matches("with|function");
        boolean layout = opensBlock(tokens, index)
                || (tokens.is(index, CLOSE_BRACE)
                        && tokens.find(open -> opensBlock(tokens, open) && tokens.closing(open) == index) >= 0);
        return (tokens.is(index, OPEN, CLOSE, BACKTICK, SEMICOLON) && !unit) || firstBar || layout;
    }

    /** Haskell's braces may be left to the layout. */
    private static boolean opensBlock(Tokens tokens, int index) {
        return tokens.is(index, OPEN_BRACE) && tokens.text(index - 1).matches("let|where|do|of");
    }

    /** Symbols count one by one, because spaces between them come and go. */
    private static void add(List<String> words, String text) {
        if (text.length() > 1 && !Character.isLetterOrDigit(text.charAt(0)) && "\"'_".indexOf(text.charAt(0)) < 0) {
            text.chars().forEach(c -> words.add(String.valueOf((char) c)));
        } else if (!text.isEmpty()) {
            words.add(text);
        }
    }

    public Wording then(Wording rest) {
        return new Wording(Stream.concat(words.stream(), rest.words.stream().filter(word -> !word.equals(LAMBDA_MARK)))
                .toList());
    }

    public Wording map(UnaryOperator<String> change) {
        return new Wording(words.stream().map(change).toList());
    }

    public boolean isElided() {
        return words.contains(GAP);
    }

    public boolean contains(Wording part) {
        List<String> inner = part.words.subList(part.words.indexOf(LAMBDA_MARK) == 0 ? 1 : 0, part.words.size());
        return !equals(part) && inner.size() < words.size() && Collections.indexOfSubList(words, inner) >= 0;
    }

    /** Whether these words are those of a whole term, where each {@code …} stands for any of them. */
    public boolean fits(Wording whole) {
        return isElided() ? unpunctuated().fitsAroundGaps(whole.unpunctuated()) : equals(whole);
    }

    /** A gap may hide the start of a binding, and then its end is not known for what it is. */
    private Wording unpunctuated() {
        return new Wording(words.stream()
                .filter(word -> word.length() > 1 || !"=->.λ".contains(word))
                .toList());
    }

    private boolean fitsAroundGaps(Wording whole) {
        int at = 0;
        int from = 0;
        for (int gap = words.indexOf(GAP); gap >= 0; gap = next(from)) {
            List<String> run = words.subList(from, gap);
            int found = Collections.indexOfSubList(whole.words.subList(at, whole.words.size()), run);
            if (found < 0 || (from == 0 && found > 0)) {
                return false;
            }
            at += found + run.size();
            from = gap + 1;
        }
        int tail = whole.words.size() - (words.size() - from);
        return tail >= at && whole.words.subList(tail, whole.words.size()).equals(words.subList(from, words.size()));
    }

    private int next(int from) {
        int index = words.subList(from, words.size()).indexOf(GAP);
        return index < 0 ? -1 : from + index;
    }

    /** Whether the words are the same in some order, as those of {@code x + 1} and {@code (+) x 1} are. */
    public boolean rearranges(Wording other) {
        return words.size() == other.words.size()
                && words.stream()
                        .sorted()
                        .toList()
                        .equals(other.words.stream().sorted().toList());
    }
}
