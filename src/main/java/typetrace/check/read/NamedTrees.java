package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts the subtrees that were written apart, under names such as {@code D1}, back in their places. */
final class NamedTrees {
    private final List<Line> lines;
    private final Set<Line> used = Collections.newSetFromMap(new IdentityHashMap<>());

    /** For each name, the indices of the lines that announce a tree of that name. */
    private final Map<String, List<Integer>> headings = new HashMap<>();

    private NamedTrees(List<Line> lines) {
        this.lines = lines;
        for (int i = 0; i < lines.size(); i++) {
            Tokens tokens = lines.get(i).tokens();
            Tokens heading = tokens.from(Words.isCommon(tokens.text(0)) ? 1 : 0);
            Tokens name = heading.slice(0, heading.size() - 1);
            if (heading.is(heading.size() - 1, COLON, EQUALS, DEFINES) && isName(name)) {
                headings.computeIfAbsent(key(name), key -> new ArrayList<>()).add(i);
            }
        }
    }

    static List<Line> joined(List<Line> lines) {
        NamedTrees trees = new NamedTrees(lines);
        if (trees.headings.isEmpty()) {
            return lines;
        }
        List<Line> whole = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            whole.add(trees.used.contains(lines.get(i)) ? lines.get(i) : trees.filled(lines.get(i), i));
        }
        return IntStream.range(0, lines.size())
                .filter(i -> !trees.used.contains(lines.get(i)))
                .mapToObj(whole::get)
                .toList();
    }

    /** {@code D1}, {@code (A)}, {@code (*)}, or a range {@code D1 … D4}. */
    static boolean isName(Tokens tokens) {
        return tokens.size() <= 3 && key(tokens).matches("[A-Z𝒟Π*][0-9']*|D[0-9]+ ?… ?D[0-9]+");
    }

    private static String key(Tokens name) {
        return Notation.canonical(name.text()).replace("(", "").replace(")", "");
    }

    private Line filled(Line tree, int index) {
        List<Line> premises = new ArrayList<>();
        for (Line premise : tree.premises()) {
            if (premise.premises().isEmpty() && isName(premise.tokens())) {
                names(key(premise.tokens()))
                        .forEach(name -> premises.add(named(name, index).orElse(premise)));
            } else {
                premises.add(filled(premise, index));
            }
        }
        return tree.under(premises);
    }

    private static List<String> names(String key) {
        String[] ends = key.replace(" ", "").replace("D", "").split("…", -1);
        return ends.length < 2 || key.length() > 15
                ? List.of(key)
                : IntStream.rangeClosed(
                                Integer.parseInt(ends[0]),
                                Math.min(Integer.parseInt(ends[1]), Integer.parseInt(ends[0]) + 10_000))
                        .mapToObj(number -> "D" + number)
                        .toList();
    }

    /** The tree under the first unused heading with a name: later in the work if there is one, or else earlier. */
    private Optional<Line> named(String name, int from) {
        Optional<Integer> heading = headings.getOrDefault(name, List.of()).stream()
                .filter(index -> !used.contains(lines.get(index)))
                .min(Comparator.comparingInt(index -> index > from ? index : lines.size() + from - index));
        for (int i = heading.orElse(lines.size()) + 1; i < lines.size(); i++) {
            if (!lines.get(i).isBlank() && i != from && used.add(lines.get(i))) {
                used.add(lines.get(heading.orElseThrow()));
                return Optional.of(filled(lines.get(i), from));
            }
        }
        return Optional.empty();
    }
}
