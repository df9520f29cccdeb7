package typetrace.check;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import typetrace.check.Skeleton.Place;
import typetrace.check.read.Sentence;
import typetrace.types.Type;

/** Decides which of the places that read alike, such as the three in {@code f x = x x}, a line is most likely about. */
final class Occurrences {
    /** The order in which work names the parts of a program. */
    enum Order {
        /** All the parts of a rule, before any part of theirs. */
        SIBLINGS_FIRST,
        DEPTH_FIRST,
        /** Every subexpression in a table, and then the patterns and the bound names. */
        TERMS_FIRST
    }

    private final Order order;
    private Place focus;
    private Place last;

    Occurrences(Place root, Order order) {
        this.order = order;
        this.focus = root;
        this.last = root;
    }

    Place last() {
        return last;
    }

    void named(Place place, Sentence sentence) {
        last = place;
        focus = sentence.isTitle() || order != Order.SIBLINGS_FIRST || place.parent == null ? place : place.parent;
    }

    /** The likeliest first. */
    List<Place> preferred(List<Place> all, Type type, Sentence sentence) {
        List<Place> alike = all.stream().allMatch(place -> place.quoted)
                ? all
                : all.stream().filter(place -> !place.quoted).toList();
        List<Place> places = asCommented(alike, sentence);
        Set<Place> likely = new LinkedHashSet<>();
        Consumer<Place> unnamedParts = parent -> parent.parts.stream()
                .filter(part -> part.stated == null && places.contains(part))
                .forEach(likely::add);
        if (!sentence.isTitle() && order != Order.TERMS_FIRST) {
            unnamedParts.accept(focus);
        }
        places.stream().filter(place -> type.equals(place.stated)).forEach(likely::add);
        if (order == Order.TERMS_FIRST) {
            places.stream()
                    .filter(place -> place.stated == null && place.isListed())
                    .forEach(likely::add);
            places.stream()
                    .filter(place -> place.stated == null && place.parent != null)
                    .sorted(Comparator.comparingInt(place -> Objects.requireNonNull(place.parent).index))
                    .forEach(likely::add);
        }
        for (Place near = last; near != null; near = near.parent) {
            unnamedParts.accept(near);
        }
        places.stream().filter(place -> place.stated == null).forEach(likely::add);
        likely.addAll(places);
        likely.addAll(alike);
        return List.copyOf(likely);
    }

    /** A comment may say whether a pattern or an expression is meant. */
    private static List<Place> asCommented(List<Place> places, Sentence sentence) {
        boolean binding = sentence.says("^pattern|where it is bound|parameter");
        boolean result = sentence.says("^result of");
        List<Place> meant = places.stream()
                .filter(place -> place.term == null ? binding : result)
                .toList();
        return meant.isEmpty() ? places : meant;
    }
}
