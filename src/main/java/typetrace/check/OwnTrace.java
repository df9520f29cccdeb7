package typetrace.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import typetrace.check.read.Abbreviations;
import typetrace.check.read.Exercises;
import typetrace.check.read.Layout;
import typetrace.check.read.Line;
import typetrace.check.read.Unreadable;
import typetrace.course.Course;
import typetrace.course.Courses;
import typetrace.rules.Group;
import typetrace.scope.Binder;
import typetrace.support.English;
import typetrace.syntax.Name;
import typetrace.syntax.Source;

/**
 * Reads the frame of a trace as typetrace prints it: the source, a line that names the language and the settings, and a
 * section for each definition. What stands inside the frame is judged like any student's work.
 */
final class OwnTrace {
    private static final Pattern SETTINGS =
            Pattern.compile("(Haskell|OCaml|Elm), (equations|constraints|declarative|algorithm|prose) style\\b.*");

    private final List<Line> source;
    private final List<Line> body;
    private final Course course;
    private final int settingsLine;

    private OwnTrace(List<Line> source, List<Line> body, Course course, int settingsLine) {
        this.source = source;
        this.body = body;
        this.course = course;
        this.settingsLine = settingsLine;
    }

    static Optional<OwnTrace> of(List<Line> lines, Course course) {
        for (int i = 0; i < lines.size(); i++) {
            Matcher settings = SETTINGS.matcher(lines.get(i).text());
            if (settings.matches()) {
                int end = i;
                StringBuilder sentence = new StringBuilder();
                for (;
                        end < lines.size()
                                && !lines.get(end).isBlank()
                                && (end == i || !sentence.toString().endsWith(". "));
                        end++) {
                    sentence.append(lines.get(end).text().strip()).append(' ');
                }
                Course stated = course(settings, sentence.toString(), course);
                return Optional.of(new OwnTrace(
                        lines.subList(0, i),
                        lines.subList(end, lines.size()),
                        stated,
                        lines.get(i).number()));
            }
        }
        return Optional.empty();
    }

    /** A course that the checker is given wins over what the work says of itself. */
    private static Course course(Matcher settings, String sentence, Course given) {
        Course course = given;
        if (given.title().isEmpty()) {
            for (String name :
                    given == Course.DEFAULT && sentence.contains("(") ? Courses.names() : List.<String>of()) {
                Course builtIn = Courses.builtIn(name).orElseThrow();
                course = sentence.contains("(" + builtIn.title().orElse(name) + ")") ? builtIn : course;
            }
            course = sentence.contains("monomorphic let") ? course.with("let", "mono") : course;
            course = sentence.contains("whole numbers as Int") ? course.with("numbers", "int") : course;
            course = sentence.contains("GHC's prelude") ? course.with("prelude", "ghc") : course;
        }
        return course.with("language", settings.group(1).toLowerCase(Locale.ROOT))
                .with("style", settings.group(2));
    }

    Marks mark(@Nullable Source problem) {
        List<List<Line>> parts = parts();
        List<Line> all = parts.stream().flatMap(List::stream).toList();
        Programs programs = new Programs(all, course, problem);
        Subject subject = subject(new Programs(
                all.stream()
                        .takeWhile(line ->
                                !line.text().startsWith("1. ") && !line.text().startsWith("Name "))
                        .toList(),
                course,
                null));
        Marks marks = new Marks();
        programs.wrongProblem(
                        subject, source.isEmpty() ? settingsLine : source.get(0).number())
                .ifPresent(marks::add);
        List<Group> remaining = new ArrayList<>(subject.groups());
        for (List<Line> part : marks.isClean() ? parts : List.<List<Line>>of()) {
            boolean headed = part != parts.get(0);
            List<Group> groups = headed ? groups(part.get(0), remaining) : parts.size() == 1 ? remaining : List.of();
            List<Line> items = Layout.trees(headed ? afterListing(part, subject) : part);
            Abbreviations abbreviations = new Abbreviations(items);
            Section section = new Section(subject, groups, abbreviations);
            if (headed && part.get(0).text().equals("All the types")) {
                section.summarises();
            }
            IntStream.range(0, items.size()).forEach(i -> section.add(items.get(i), i));
            section.judgeTrees();
            marks.addAll(section.finish());
        }
        marks.judged(settingsLine);
        return marks;
    }

    /** On a sheet of exercises, a question in words may stand above the source. */
    private Subject subject(Programs programs) {
        Unreadable first = null;
        for (int start = 0; start < source.size(); start++) {
            if (!source.get(start).isBlank()
                    && (start == 0 || source.get(start - 1).isBlank())) {
                List<Line> code = source.subList(start, source.size());
                int margin = code.stream()
                        .filter(line -> !line.isBlank())
                        .mapToInt(Line::indent)
                        .min()
                        .orElse(0);
                Optional<Subject> subject = programs.parse(String.join(
                        "\n",
                        code.stream()
                                .map(line -> line.isBlank() ? "" : line.text().substring(margin))
                                .toList()));
                if (subject.isPresent()
                        && !(isQuestion(source.get(start))
                                && subject.get().unbound().isPresent())) {
                    return subject.get();
                }
                first = first == null ? programs.cannotRead(source.get(start).number()) : first;
                if (!isQuestion(source.get(start))) {
                    break;
                }
            }
        }
        throw first == null ? new Unreadable(settingsLine, "Expected the program above this line.") : first;
    }

    private static boolean isQuestion(Line line) {
        return line.text().matches("[A-Z][a-z]*,? [a-z]+[ ,].*") && !line.text().contains("\"");
    }

    /** The lines before the first heading, and those under each. The explanation of a type error is words alone. */
    private List<List<Line>> parts() {
        List<List<Line>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < body.size(); i++) {
            Line line = body.get(i);
            if (i + 1 < body.size() && Exercises.isUnderline(body.get(i + 1)) && !line.isBlank()) {
                parts.add(new ArrayList<>());
            }
            if (!Exercises.isUnderline(line)) {
                parts.get(parts.size() - 1).add(line);
            }
            if (line.text().matches("Type error( at line .*)?")) {
                break;
            }
        }
        return parts;
    }

    /** The group that a heading names. Sections come in the order in which the groups are typed. */
    private static List<Group> groups(Line heading, List<Group> remaining) {
        String text = heading.text()
                .replace("`", "")
                .replace("( ", "(")
                .replace(" )", ")")
                .strip();
        for (int i = 0; i < remaining.size(); i++) {
            List<Binder> binders = remaining.get(i).binders();
            String names = English.list(
                    binders.stream().map(binder -> Name.prefix(binder.name())).toList(), "and");
            if (binders.isEmpty()
                    ? text.startsWith("The expression")
                    : text.equals(names) || text.startsWith(names + " in ")) {
                Group group = remaining.get(i);
                remaining.subList(0, i + 1).clear();
                return List.of(group);
            }
        }
        return List.of();
    }

    /** A section starts by repeating its part of the source. */
    private static List<Line> afterListing(List<Line> part, Subject subject) {
        String source = subject.program().source().text();
        int start = 1;
        while (start < part.size() && source.contains(part.get(start).text().strip())) {
            start++;
        }
        return part.get(0).text().equals("All the types")
                ? part.subList(1, part.size())
                : part.subList(start, part.size());
    }
}
