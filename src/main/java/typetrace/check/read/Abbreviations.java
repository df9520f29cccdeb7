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

/** The lines such as {@code Γ1 = …} and {@code C2 := …}. A line counts as one only once a tree has used its name. */
public final class Abbreviations {
    /** {@code where} is the index of the line that opens the block of definitions with that word, or -1. */
    private record Entry(int index, int where, Line line, Tokens meaning) {}

    private final List<Line> lines;
    private final Map<String, List<Entry>> entries = new HashMap<>();
    private final Set<Line> used = Collections.newSetFromMap(new IdentityHashMap<>());

    public Abbreviations(List<Line> lines) {
        this.lines = lines;
        int where = -1;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            where = line.tokens().lowerCase(0).equals("where") ? i : where;
            boolean defines = !Judgement.isOne(line) && add(i, where);
            where = defines || where == i ? where : -1;
        }
    }

    private boolean add(int index, int where) {
        Line line = lines.get(index);
        Tokens tokens = line.tokens()
                .slice(0, line.tokens().comment(0))
                .without(BACKTICK)
                .unpunctuated();
        List<Integer> names = tokens.outermost(i -> tokens.type(i) == NAME && tokens.is(i + 1, EQUALS, DEFINES));
        int first = names.isEmpty() ? -1 : names.get(0);
        if (first < 0
                || !(first == 0
                        || Words.isPlain(tokens.text(first - 1))
                        || tokens.text(first - 1).matches("[-*:,]"))) {
            return false;
        }
        List<Integer> starts = new ArrayList<>(names);
        starts.removeIf(i -> i != first && !startsAnother(tokens, i, first));
        for (int i = 0; i < starts.size(); i++) {
            int end = i + 1 < starts.size() ? starts.get(i + 1) : tokens.size();
            Tokens meaning =
                    tokens.slice(starts.get(i) + 2, tokens.text(end - 1).equals("and") ? end - 1 : end);
            entries.computeIfAbsent(Notation.canonical(tokens.text(starts.get(i))), name -> new ArrayList<>())
                    .add(new Entry(index, where, line, meaning.unpunctuated()));
        }
        return true;
    }

    private static boolean startsAnother(Tokens tokens, int index, int first) {
        char initial = tokens.text(index).charAt(0);
        boolean parted = tokens.is(index - 1, COMMA, SEMICOLON)
                || tokens.startsColumn(index)
                || tokens.text(index - 1).equals("and");
        return parted
                && !tokens.text(index).matches("(?!Gamma|Ctx)[A-Z][a-z]{2,}")
                && ("ΓΔCG".indexOf(initial) >= 0
                        || (Character.isUpperCase(initial)
                                && initial == tokens.text(first).charAt(0)
                                && !tokens.is(first + 3, EQUALS)));
    }

    /** What a name means in a tree: its entry in the {@code where} that follows the tree, or else the nearest one. */
    Optional<Tokens> meaning(String name, int tree) {
        int next = tree + 1;
        while (next < lines.size() && (lines.get(next).isBlank() || Judgement.isOne(lines.get(next)))) {
            next++;
        }
        int following = next;
        Optional<Entry> entry = entries.getOrDefault(name, List.of()).stream()
                .min(Comparator.comparingInt(e -> e.where == following ? 0 : distance(e, tree)));
        entry.ifPresent(found -> used.add(found.line));
        return entry.map(Entry::meaning);
    }

    /** An earlier tree's {@code where} is the last resort. */
    private int distance(Entry entry, int tree) {
        return Math.abs(entry.index - tree) + (entry.where >= 0 && entry.index < tree ? lines.size() : 0);
    }

    /** Whether a name stands for a type, as in "Let T1 = List a". An equation that is being solved has no such word. */
    boolean namesType(String name, int tree) {
        return entries.getOrDefault(name, List.of()).stream()
                .anyMatch(entry -> (entry.index < tree || entry.where >= 0) && !entry.meaning.has(COLON, EQUALS));
    }

    public boolean isUsed(Line line) {
        return used.contains(line);
    }
}
