package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Picks the parts that can be checked out of a rule's side conditions. */
public final class Conditions {
    private Conditions() {}

    /** The variables of "α, β fresh", "α is fresh" or "fresh α". */
    public static List<Tokens> fresh(Tokens tokens) {
        int word = tokens.find(i -> tokens.lowerCase(i).equals("fresh"));
        List<Tokens> names = new ArrayList<>();
        for (int i = word - 1;
                i >= 0
                        && (tokens.is(i, COMMA)
                                || isVariable(tokens, i)
                                || tokens.text(i).matches("is|are|and"));
                i--) {
            if (isVariable(tokens, i)) {
                names.add(tokens.slice(i, i + 1));
            }
        }
        return names.isEmpty() && word >= 0 && isVariable(tokens, word + 1)
                ? List.of(tokens.slice(word + 1, word + 2))
                : names;
    }

    static List<Tokens> variables(Tokens list) {
        return IntStream.range(0, list.size())
                .filter(i -> isVariable(list, i))
                .mapToObj(i -> list.slice(i, i + 1))
                .toList();
    }

    /** The classes and equations among side conditions. */
    public static List<Tokens> constraints(Tokens tokens, Notation notation) {
        Sentence.Vocabulary none = new Sentence.Vocabulary() {
            @Override
            public boolean isTerm(Tokens term) {
                return false;
            }

            @Override
            public boolean hasWordsOf(Tokens term) {
                return false;
            }
        };
        Tokens rest = tokens.from(
                tokens.is(0, OPEN, OPEN_SQUARE) && RuleNames.isLabel(tokens.slice(0, tokens.closing(0) + 1))
                        ? tokens.closing(0) + 1
                        : 0);
        return membership(tokens) >= 0 || tokens.hasType() >= 0
                ? List.of()
                : new SentenceReader(none, notation.types()).sets(rest);
    }

    private static boolean isVariable(Tokens tokens, int index) {
        return tokens.type(index) == NAME && !Words.isPlain(tokens.text(index));
    }

    /** The entry of {@code (x : τ) ∈ Γ} or {@code x : τ in Γ}. */
    public static Optional<Tokens> member(Tokens tokens) {
        int in = membership(tokens);
        int start = tokens.is(0, OPEN, OPEN_SQUARE) && tokens.closing(0) < in - 1 ? tokens.closing(0) + 1 : 0;
        Tokens entry = tokens.slice(start, in);
        boolean named = entry.is(1, COLON, COLONS) || (entry.is(0, OPEN) && entry.is(2, COLON, COLONS, COMMA));
        return in > 0 && named && !tokens.text(in).matches("[∉⊑⊒]") ? Optional.of(entry) : Optional.empty();
    }

    static int membership(Tokens tokens) {
        return tokens.find(i -> tokens.type(i) == MEMBER
                || (tokens.text(i).equals("in") && tokens.slice(0, i).has(COLON, COLONS) && !tokens.hasWord("let")));
    }
}
