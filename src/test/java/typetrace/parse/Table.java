package typetrace.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import typetrace.syntax.Problem;
import typetrace.syntax.Rejection;
import typetrace.syntax.Source;
import typetrace.testing.Golden;

/**
 * A golden file that is its own input: each source is followed by a line with {@code ⟹} and the answer. A source shows
 * a tab as {@code ⇥} and a no-break space as {@code ⍽}.
 */
final class Table {
    private static final String ANSWER = "⟹";

    private Table() {}

    static List<String> sources(String name) throws IOException {
        List<String> sources = new ArrayList<>();
        StringBuilder source = new StringBuilder();
        for (String line : Files.readAllLines(Path.of("src/test/resources/golden/parse", name + ".txt"))) {
            if (line.startsWith(ANSWER)) {
                sources.add(source.toString().stripTrailing().replace('⇥', '\t').replace('⍽', '\u00A0'));
                source.setLength(0);
            } else if (!line.isEmpty() || !source.isEmpty()) {
                source.append(line).append('\n');
            }
        }
        return sources;
    }

    static void check(String name, Function<Source, String> answer) throws IOException {
        StringBuilder table = new StringBuilder();
        for (String text : sources(name)) {
            table.append(table.isEmpty() ? "" : "\n")
                    .append(text.replace('\t', '⇥').replace('\u00A0', '⍽'));
            table.append("\n" + ANSWER + " ")
                    .append(answer(new Source("-e", text), answer))
                    .append('\n');
        }
        Golden.check("parse/" + name + ".txt", table.toString());
    }

    private static String answer(Source source, Function<Source, String> answer) {
        try {
            return answer.apply(source).replace("\n", "↵");
        } catch (Rejection rejection) {
            Problem problem = rejection.problem();
            int start = problem.span().start();
            return problem.kind().label() + " " + source.line(start) + ":" + source.column(start) + " "
                    + problem.message();
        }
    }
}
