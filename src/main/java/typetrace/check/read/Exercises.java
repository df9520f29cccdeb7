package typetrace.check.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a submission at its headings. */
public final class Exercises {
    private static final Pattern HEADING = Pattern.compile(
            "(?i) *#* *(problem|exercise|question|task|ex\\.?|q) ?[0-9]+(\\.[0-9]+)?[a-z]?([.:)]|$| +[-—(])");

    private Exercises() {}

    /** A heading such as "Problem 2" starts an exercise. What else stands on its line is the exercise's first line. */
    public static List<List<Line>> split(List<Line> lines) {
        List<List<Line>> exercises = new ArrayList<>(List.of(new ArrayList<>()));
        boolean afterHeading = false;
        int headings = 0;
        for (Line line : lines) {
            Matcher heading = HEADING.matcher(line.text());
            boolean starts = heading.lookingAt() && !line.tokens().is(1, typetrace.grammar.HomeworkLexer.COLONS);
            if (starts && ++headings > 1) {
                exercises.add(new ArrayList<>());
            }
            Line rest =
                    starts ? line.withText(line.text().substring(heading.end(3)).replaceFirst("^ +", "")) : line;
            exercises.get(exercises.size() - 1).add(afterHeading && isUnderline(line) ? line.withText("") : rest);
            afterHeading = starts;
        }
        return exercises;
    }

    public static boolean isUnderline(Line line) {
        return !line.isBlank() && line.text().chars().allMatch(c -> c == '═' || c == '=');
    }
}
