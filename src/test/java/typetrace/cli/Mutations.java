package typetrace.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a text. */
final class Mutations {
    private static final Pattern WORD = Pattern.compile("[\\w']+|[-+*/<>=:|&.]+|\\s+|.");
    private static final List<String> STRAYS =
            List.of(("( ) [ ] { } , ; ;; _ ' \" ` ``` \\ | = -> :: : . .. -- {- (* *) ? $ % # & ~ @ \n \t"
                            + " let in rec if case of match with fun where do data type class instance 0 1.5 99999999999999999999"
                            + " () [] x λ α ∀ ⊢ ⊣ Γ ↦ é 😀 \u00a0 \\end{ \\begin{")
                    .split(" ", -1));

    private Mutations() {}

    /** Whole words are dropped, swapped, repeated or replaced, so that much of the damage gets past the parser. */
    static String ofWords(String text, Random random) {
        List<String> words = new ArrayList<>(
                WORD.matcher(text).results().map(MatchResult::group).toList());
        for (int changes = 1 + random.nextInt(2); changes > 0 && words.size() > 1; changes--) {
            int at = random.nextInt(words.size());
            int other = random.nextInt(words.size());
            List<String> stretch = words.subList(at, Math.min(words.size(), at + 1 + random.nextInt(12)));
            switch (random.nextInt(8)) {
                case 0 -> words.remove(at);
                case 1 -> Collections.swap(words, at, other);
                case 2 -> stretch.clear();
                case 3 -> words.addAll(other, List.copyOf(stretch));
                case 4 -> words.add(at, STRAYS.get(random.nextInt(STRAYS.size())));
                default -> words.set(at, alike(words.get(at), words, random));
            }
        }
        return String.join("", words);
    }

    private static String alike(String word, List<String> words, Random random) {
        List<String> alike = words.stream()
                .filter(other -> Character.getType(other.charAt(0)) == Character.getType(word.charAt(0)))
                .toList();
        return alike.get(random.nextInt(alike.size()));
    }

    /** The same, and now and then the file is also cut short or has a wrong byte. */
    static byte[] ofBytes(String text, Random random) {
        byte[] bytes = ofWords(text, random).getBytes(StandardCharsets.UTF_8);
        int at = random.nextInt(bytes.length);
        if (random.nextInt(8) == 0) {
            bytes[at] = (byte) random.nextInt(256);
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, at) : bytes;
    }
}
