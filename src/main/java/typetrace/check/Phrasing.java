package typetrace.check;

import java.util.Set;
import java.util.function.UnaryOperator;
import typetrace.check.read.Notation;
import typetrace.check.read.Tokens;
import typetrace.check.read.Wording;

/** The words that a student wrote for a term, read as an expression and as a definition. */
record Phrasing(String text, int number, Wording asTerm, Wording asDefinition) {
    /** A name may carry the number of its use, as in {@code fst2}. */
    static Phrasing of(Tokens tokens, Set<String> vocabulary) {
        int keywords = tokens.text(0).equals("let") ? tokens.text(1).equals("rec") ? 2 : 1 : 0;
        UnaryOperator<String> unnumbered = word -> {
            String stem = stem(word);
            return vocabulary.contains(word) || !vocabulary.contains(stem) ? word : stem;
        };
        Tokens plain = tokens.withoutOperatorNumbers();
        String text = tokens.text();
        String digits = Notation.canonical(text.substring(stem(text).length())).replace("_", "");
        boolean numbered = !digits.isEmpty()
                && digits.length() < 7
                && (plain.size() < tokens.size() || (tokens.size() == 1 && !vocabulary.contains(tokens.text())));
        return new Phrasing(
                tokens.text(),
                numbered ? Integer.parseInt(digits) : 0,
                Wording.of(plain).map(unnumbered),
                Wording.of("let " + plain.from(keywords).text()).map(unnumbered));
    }

    private static String stem(String word) {
        int end = word.length();
        while (end > 0 && "0123456789₀₁₂₃₄₅₆₇₈₉".indexOf(word.charAt(end - 1)) >= 0) {
            end--;
        }
        return word.substring(0, end > 1 && end < word.length() && word.charAt(end - 1) == '_' ? end - 1 : end);
    }
}
