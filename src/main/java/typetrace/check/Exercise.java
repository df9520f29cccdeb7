package typetrace.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import typetrace.check.read.Abbreviations;
import typetrace.check.read.Judgement;
import typetrace.check.read.Layout;
import typetrace.check.read.Line;
import typetrace.course.Course;
import typetrace.grammar.HomeworkLexer;
import typetrace.syntax.Source;

/** Finds the derivations of one exercise, and the program that each is about. */
final class Exercise {
    private final List<Line> lines;
    private final Course course;
    private final @Nullable Source problem;
    private final Marks marks = new Marks();

    Exercise(List<Line> lines, Course course, @Nullable Source problem) {
        this.lines = lines;
        this.course = course;
        this.problem = problem;
    }

    Marks mark() {
        Optional<OwnTrace> trace = OwnTrace.of(lines, course);
        if (trace.isPresent()) {
            return trace.get().mark(problem);
        }
        List<Line> items = Layout.trees(lines);
        Programs programs = new Programs(items, course, problem);
        if (items.stream().anyMatch(Section::isTree)) {
            trees(Grafting.joined(items, programs), programs);
        } else {
            withoutTrees(items, programs);
        }
        return marks;
    }

    /** Each tree that is about a new term starts a derivation. */
    private void trees(List<Line> items, Programs programs) {
        Optional<Listing> listing = Listing.first(items, programs);
        Abbreviations abbreviations = new Abbreviations(items);
        List<Section> sections = new ArrayList<>();
        List<Line> before = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Line line = items.get(i);
            Section last = sections.isEmpty() ? null : sections.get(sections.size() - 1);
            if (Section.isTree(line) && (last == null || !last.takes(line))) {
                Subject subject = programs.ofTree(line, listing.map(Listing::subject), abbreviations, i);
                if (programs.wrongProblem(subject, line.number()).map(this::add).isPresent()) {
                    return;
                }
                last = new Section(
                        subject,
                        subject.groupOf(Judgement.of(line).term()).stream().toList(),
                        abbreviations);
                sections.add(last);
                before.forEach(sections.get(0)::addLine);
                before.clear();
            }
            if (last != null) {
                last.add(line, i);
            } else if (listing.isEmpty() || !listing.get().lines().contains(line)) {
                before.add(line);
            }
        }
        sections.forEach(Section::judgeTrees);
        sections.forEach(section -> marks.addAll(section.finish()));
    }

    private Fault add(Fault fault) {
        marks.add(fault);
        return fault;
    }

    private void withoutTrees(List<Line> items, Programs programs) {
        List<Listing> listings = Listing.all(items, programs);
        if (listings.isEmpty()
                && items.stream().noneMatch(Listing::isTyping)
                && items.stream()
                        .anyMatch(line -> line.tokens()
                                .has(HomeworkLexer.EQUALS, HomeworkLexer.MAPS_TO, HomeworkLexer.DEFINES))) {
            marks.addAll(new Equations(items, course, problem).mark());
            return;
        }
        if (listings.isEmpty()) {
            listings = programs.problem()
                    .map(subject -> List.of(new Listing(subject, List.of(), 0)))
                    .orElse(List.of());
        }
        if (listings.isEmpty()) {
            Listing.explainAbsence(items, programs);
        }
        for (int i = 0; i < listings.size(); i++) {
            Listing listing = listings.get(i);
            int end = i + 1 < listings.size() ? listings.get(i + 1).start() : items.size();
            if (programs.wrongProblem(
                            listing.subject(), items.get(listing.start()).number())
                    .map(this::add)
                    .isEmpty()) {
                Section section =
                        new Section(listing.subject(), listing.subject().groups(), new Abbreviations(List.of()));
                items.subList(i == 0 ? 0 : listing.start(), end)
                        .forEach(line -> listing.claims(line).ifPresent(section::addLine));
                marks.addAll(section.finish());
            }
        }
    }
}
