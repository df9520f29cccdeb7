package typetrace.parse;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import typetrace.syntax.Problem;
import typetrace.syntax.Rejection;
import typetrace.syntax.Span;

/**
 * One way in which a parser is known to stop, and what to say then.
 *
 * <p>The shape lists the words around the place. {@code ▸} marks the word found, {@code ‖} separates alternatives, and
 * the name of a {@link Word.Kind} stands for any word of that kind. Before the place, {@code …} is any run of words and
 * {@code START} is the start of the definition.
 */
record Hint(Problem.Kind kind, String shape, String message, Predicate<Failure> condition) {

    /** A feature outside our subset, named so that it can follow "does not cover". */
    static Hint refuse(String shape, String feature) {
        return new Hint(Problem.Kind.UNSUPPORTED, shape, feature, failure -> true);
    }

    static Hint slip(String shape, String message) {
        return new Hint(Problem.Kind.SYNTAX, shape, message, failure -> true);
    }

    Hint when(Predicate<Failure> further) {
        return new Hint(kind, shape, message, condition.and(further));
    }

    /** Only where this word had to come. */
    Hint needing(String spelling) {
        return when(failure -> failure.needs(spelling));
    }

    /** Only inside this rule of the grammar. */
    Hint in(String rule) {
        return when(failure -> failure.inRule(rule));
    }

    Rejection at(Span span) {
        return kind == Problem.Kind.UNSUPPORTED ? Nodes.unsupported(span, message) : kind.at(span, message);
    }

    boolean fits(Failure failure) {
        List<String> items = List.of(shape.replace("▸", "").split(" ", -1));
        int place = (int)
                shape.chars().limit(shape.indexOf('▸')).filter(c -> c == ' ').count();
        for (int i = place; i < items.size(); i++) {
            if (!fits(items.get(i), i == place ? failure.found : failure.after(i - place))) {
                return false;
            }
        }
        return endWith(failure.written(), items.subList(0, place)) && condition.test(failure);
    }

    private static boolean endWith(List<Word> words, List<String> items) {
        if (items.isEmpty()) {
            return true;
        }
        List<String> earlier = items.subList(0, items.size() - 1);
        String item = Nodes.last(items);
        if (item.equals("…")) {
            return IntStream.rangeClosed(0, words.size()).anyMatch(end -> endWith(words.subList(0, end), earlier));
        }
        return words.isEmpty()
                ? item.equals("START")
                : fits(item, Nodes.last(words)) && endWith(words.subList(0, words.size() - 1), earlier);
    }

    private static boolean fits(String item, Word word) {
        for (String choice : item.split("‖", -1)) {
            boolean kind = choice.length() > 1 && Character.isUpperCase(choice.charAt(1));
            if (kind ? choice.equals("ANY") || choice.equals(word.kind.name()) : word.is(choice)) {
                return true;
            }
        }
        return false;
    }
}
