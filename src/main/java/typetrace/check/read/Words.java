package typetrace.check.read;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells the words of a sentence from the names in a formula. */
final class Words {
    private static final String COMMON =
            " an as at be by do if in is it no of ok on or so to up we let and the then thus hence"
                    + " now but has for with where therefore finally gives get holds ";
    private static final String GREEK =
            " alpha beta gamma delta epsilon zeta eta theta iota kappa mu nu xi pi rho sigma tau"
                    + " upsilon phi chi psi omega ";

    private static final Map<String, Pattern> PATTERNS = Collections.synchronizedMap(new HashMap<>());

    private Words() {}

    /** Compiles a pattern of the checker's own once. */
    static Pattern pattern(String regex) {
        return PATTERNS.computeIfAbsent(regex, Pattern::compile);
    }

    /** Whether a word is one that holds sentences together, and that nobody would give to a type. */
    static boolean isCommon(String word) {
        return !word.isEmpty() && COMMON.contains(" " + word.toLowerCase(Locale.ROOT) + " ");
    }

    /** Whether a word could be English, and does not look like a type variable. */
    static boolean isPlain(String word) {
        if (word.length() < 3) {
            return isCommon(word);
        }
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            boolean apostrophe = c == '\'' && i > 0 && i < word.length() - 1;
            if (!apostrophe && (!Character.isLetter(c) || (c >= 'Α' && c <= 'ω'))) {
                return false;
            }
        }
        return !GREEK.contains(" " + word.toLowerCase(Locale.ROOT) + " ");
    }
}
