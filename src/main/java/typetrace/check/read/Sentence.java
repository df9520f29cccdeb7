package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A line outside a tree: what it claims, and the words around that.
 *
 * @param number that of a numbered step, or -1
 * @param depth how far it is set in
 * @param words in lower case, each with a space before and after it
 */
public record Sentence(Line line, int number, int depth, List<Claim> claims, String words) {
    private static final Pattern FAILURE = Pattern.compile(
            " (fail(s|ed|ure)?|ill ?typed|untyp(e)?able|unsolvable|unsatisfiable"
                    + "|clash(es)?|mismatch|contradiction|impossible|stuck|rejected|infinite type|(type|occurs check) error|error(?= $)"
                    + "|no (valid |principal |most general |such )?(type|solution|unifier|mgu|instance)"
                    + "|(not|isn't) (well typed|typ(e)?able|unifiable|solvable)|is ambiguous|occurs (in|on|free)"
                    + "|(cannot|can't|can not|does not|doesn't|do not|don't|won't) (be )?(unif|typ|solv|hold|have a type|possess)\\w*) ");
    private static final Pattern DOUBT =
            Pattern.compile(" (would|might|could|otherwise|unless|whether|suppose|if(?! rule)|or"
                    + "|(no|not|never|without|doesn't|nothing|neither|avoids?) (\\w+ ){0,2}(fail\\w*|clash\\w*|mismatch|error|contradiction|occurs?|stuck|ill|infinite)"
                    + "|no type (error|var)\\w*) ");

    /** What the reading of a sentence must know of the program. */
    public interface Vocabulary {
        boolean isTerm(Tokens tokens);

        boolean hasWordsOf(Tokens tokens);
    }

    public static Sentence of(Line line, Vocabulary vocabulary, Notation notation) {
        return new SentenceReader(vocabulary, notation.types()).read(line);
    }

    static String words(Tokens tokens) {
        StringBuilder words = new StringBuilder(" ");
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.type(i) == NAME && Words.isPlain(tokens.text(i))) {
                words.append(tokens.lowerCase(i)).append(' ');
            }
        }
        return words.toString();
    }

    static boolean saysIllTyped(Tokens tokens) {
        return tokens.text().equals("⊥")
                || (tokens.text(0).length() > 1
                        && !tokens.has(ARROW)
                        && FAILURE.matcher(words(tokens)).find());
    }

    /** Whether it has one of some words, given as a pattern such as "delete|drop". With a ^, they must come first. */
    public boolean says(String pattern) {
        return words.length() > 1
                && Words.pattern(pattern.startsWith("^") ? "^ (" + pattern.substring(1) + ") " : " (" + pattern + ") ")
                        .matcher(words)
                        .find();
    }

    public List<Claim.Members> sets() {
        return claims.stream()
                .filter(Claim.Members.class::isInstance)
                .map(Claim.Members.class::cast)
                .toList();
    }

    /** Whether words introduce its formulas, as in "Application rule on …". A comment after them does not. */
    public boolean isTitle() {
        return !words.isBlank() && line.tokens().comment(0) == line.tokens().size();
    }

    /** Whether it names a step of unification. */
    public boolean isAction() {
        return says("eliminat\\w*|elim|decomp\\w*|delet\\w*|trivial|drop|bind|swap|orient|fails?");
    }

    public boolean saysFailure() {
        return (FAILURE.matcher(words).find() || line.text().contains("⊥"))
                && !DOUBT.matcher(words).find()
                && !line.text().endsWith("?");
    }
}
