package typetrace.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import typetrace.testing.TypeTerm;

/**
 * The types that a variable in a production may stand for, by its first letter. A constructor of one capital letter
 * is opaque: it stands for a type variable of the generated program, and gets a number at each use of its production.
 */
final class Sorts {
    private static final int DEEPEST = 2;

    /** Each member is a constructor applied to variables, as in {@code [o]}. */
    private final Map<Character, List<TypeTerm>> members = new HashMap<>();

    void define(char letter, List<TypeTerm> types) {
        members.put(letter, types);
    }

    static boolean isOpaque(TypeTerm type) {
        return type instanceof TypeTerm.Atom atom && atom.name().matches("[A-Z]\\d*");
    }

    /** Extends {@code chosen} so that the pattern becomes the goal, which has no variables. */
    boolean match(TypeTerm pattern, TypeTerm goal, Map<TypeTerm, TypeTerm> chosen) {
        if (pattern instanceof TypeTerm.Variable) {
            return admits(pattern, goal)
                    && chosen.computeIfAbsent(pattern, unused -> goal).equals(goal);
        }
        if (pattern instanceof TypeTerm.Application left && goal instanceof TypeTerm.Application right) {
            return match(left.function(), right.function(), chosen) && match(left.argument(), right.argument(), chosen);
        }
        return pattern.equals(goal);
    }

    boolean admits(TypeTerm variable, TypeTerm type) {
        if (letter(variable) <= 'd') {
            return true;
        }
        return members(variable).stream()
                .anyMatch(member -> isOpaque(member)
                        ? isOpaque(type) && letter(member) == letter(type)
                        : match(member, type, new HashMap<>()));
    }

    TypeTerm pick(TypeTerm variable, Random random, int depth) {
        List<TypeTerm> candidates = members(variable).stream()
                .filter(member -> !isOpaque(member))
                .filter(member -> depth < DEEPEST || member instanceof TypeTerm.Atom)
                .toList();
        return candidates
                .get(random.nextInt(candidates.size()))
                .map(leaf -> leaf instanceof TypeTerm.Variable ? pick(leaf, random, depth + 1) : leaf);
    }

    /** The letters a to d all stand for any type. */
    private List<TypeTerm> members(TypeTerm variable) {
        return members.get(letter(variable) <= 'd' ? 'a' : letter(variable));
    }

    private static char letter(TypeTerm leaf) {
        return leaf.toString().charAt(0);
    }
}
