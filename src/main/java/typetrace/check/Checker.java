package typetrace.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import typetrace.check.read.Exercises;
import typetrace.check.read.Line;
import typetrace.check.read.Page;
import typetrace.check.read.Unreadable;
import typetrace.course.Course;
import typetrace.course.Courses;
import typetrace.support.English;
import typetrace.syntax.Rejection;
import typetrace.syntax.Source;

/** The way in: marks one submission. It keeps no state between calls, and may be called from many threads. */
public final class Checker {
    private Checker() {}

    /**
     * Whatever is wrong with the work is in the verdict.
     *
     * @param problem the program or the equations that the work must be about, if that is to be checked too
     * @throws Rejection if the problem or the course cannot be read, or the work is past a limit
     */
    public static Verdict check(Source work, Course course, @Nullable Source problem) {
        List<List<Line>> exercises;
        try {
            exercises = Exercises.split(Page.lines(work));
        } catch (Unreadable unreadable) {
            Marks marks = new Marks();
            marks.add(unreadable);
            return marks.verdict();
        }
        Marks marks = mark(exercises, course, problem);
        if (marks.verdict().outcome() == Verdict.Outcome.WRONG && marks.mayDependOnCourse()) {
            List<String> others = Others.COURSES.entrySet().stream()
                    .filter(other -> marks.isIn(other.getValue().language())
                            && isRight(exercises, other.getValue(), course, problem))
                    .map(Map.Entry::getKey)
                    .toList();
            if (!others.isEmpty()) {
                marks.remark("This work is right under the rules of the "
                        + (others.size() == 1 ? "course " : "courses ") + English.quoted(others, "and")
                        + ". If that is yours, check it with `--course " + others.get(0) + "`.");
            }
        }
        return marks.verdict();
    }

    /**
     * Returns a problem that can be set, so that a slip in it is reported once and not as a fault of every submission.
     *
     * @throws Rejection if it is neither a program nor equations
     */
    public static Source problem(Source problem, Course course) {
        new Programs(List.of(), course, problem).problem();
        return problem;
    }

    private static Marks mark(List<List<Line>> exercises, Course course, @Nullable Source problem) {
        Marks marks = new Marks();
        for (List<Line> lines : exercises) {
            try {
                marks.addAll(new Exercise(lines, course, problem).mark());
            } catch (Unreadable unreadable) {
                marks.add(unreadable);
            }
        }
        if (marks.isEmpty()) {
            int first = exercises.stream()
                    .flatMap(List::stream)
                    .filter(line -> !line.isBlank())
                    .mapToInt(Line::number)
                    .findFirst()
                    .orElse(1);
            marks.add(
                    Fault.unreadable(
                            first,
                            "Expected a derivation: a judgement such as `Γ ⊢ e : τ`, a typing `e :: t`, or equations to unify."));
        }
        return marks;
    }

    private static boolean isRight(List<List<Line>> exercises, Course other, Course own, @Nullable Source problem) {
        Course course = other;
        for (String assumption : own.assumptions()) {
            course = course.with("assume", assumption);
        }
        try {
            return mark(exercises, course, problem).isClean();
        } catch (Rejection notOfThatCourse) {
            return false;
        }
    }

    /** Read only once some work is wrong. */
    private static final class Others {
        static final Map<String, Course> COURSES = new LinkedHashMap<>();

        static {
            Courses.names()
                    .forEach(name -> COURSES.put(name, Courses.builtIn(name).orElseThrow()));
        }
    }
}
