package typetrace.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import typetrace.check.read.Judgement;
import typetrace.check.read.Line;
import typetrace.check.read.Wording;
import typetrace.rules.Term;

/** Puts a tree together from judgements that are written one under another, or from subtrees that are written apart. */
final class Grafting {
    private final Subject subject;
    private final List<Line> spare;
    private final List<Line> used = new ArrayList<>();

    private Grafting(Subject subject, List<Line> spare) {
        this.subject = subject;
        this.spare = spare;
    }

    /** The lines, with each judgement that is a missing premise of a larger one moved into its place. */
    static List<Line> joined(List<Line> items, Programs programs) {
        List<Line> roots = new ArrayList<>(items.stream()
                .filter(line -> Judgement.isOne(line) && Judgement.of(line).hasType())
                .toList());
        if (roots.size() < 2) {
            return items;
        }
        Line largest = Collections.max(
                roots,
                Comparator.<Line>comparingInt(line -> wording(line).words().size())
                        .thenComparing(Section::isTree)
                        .thenComparingInt(line -> line.premises().size()));
        roots.removeIf(line -> !wording(largest).contains(wording(line))
                && wording(line).words().size() > 1);
        Optional<Subject> subject = roots.isEmpty()
                ? Optional.empty()
                : programs.parse(Judgement.of(largest).term().text());
        if (subject.isEmpty() || subject.get().groups().size() != 1) {
            return items;
        }
        roots.remove(largest);
        Grafting grafting = new Grafting(subject.get(), roots);
        Line whole = grafting.complete(
                subject.get().groups().get(0).definitions().get(0).term(), largest);
        return items.stream()
                .filter(line -> !grafting.used.contains(line))
                .map(line -> line == largest ? whole : line)
                .toList();
    }

    private static Wording wording(Line line) {
        return Wording.of(Judgement.of(line).term());
    }

    private boolean fits(Line line, Term term) {
        return subject.spellings()
                .fits(Phrasing.of(Judgement.of(line).term(), subject.spellings().vocabulary()), term);
    }

    private Line complete(Term term, Line line) {
        List<Line> premises = new ArrayList<>(line.premises());
        Set<Integer> placed = new HashSet<>();
        boolean upwards = spare.stream().anyMatch(other -> other.number() < line.number());
        List<Term> parts = new ArrayList<>(term.parts().stream()
                .flatMap(part -> Subject.isDefinition(part) && spare.stream().noneMatch(other -> fits(other, part))
                        ? part.parts().stream()
                        : Stream.of(part))
                .toList());
        if (upwards) {
            Collections.reverse(parts);
        }
        for (Term part : parts) {
            int index = IntStream.range(0, line.premises().size())
                    .filter(i -> fits(premises.get(i), part) && placed.add(i))
                    .findFirst()
                    .orElse(-1);
            if (index < 0) {
                take(part, line, other -> true)
                        .ifPresent(found -> premises.add(
                                upwards ? line.premises().size() : premises.size(), complete(part, found)));
            } else {
                Line premise = premises.get(index);
                Optional<Line> apart = premise.premises().isEmpty()
                        ? take(part, line, other -> !other.premises().isEmpty())
                        : Optional.empty();
                premises.set(
                        index,
                        apart.map(tree -> premise.under(complete(part, tree).premises()))
                                .orElseGet(() -> complete(part, premise)));
            }
        }
        return line.under(premises);
    }

    /** The nearest spare line about a term. One line may serve for all the uses of a name. */
    private Optional<Line> take(Term term, Line near, java.util.function.Predicate<Line> test) {
        Optional<Line> found = spare.stream()
                .filter(line -> fits(line, term)
                        && test.test(line)
                        && (!used.contains(line) || term.parts().isEmpty()))
                .min(Comparator.<Line, Boolean>comparing(used::contains)
                        .thenComparingInt(line -> Math.abs(line.number() - near.number())));
        found.ifPresent(used::add);
        return found;
    }
}
