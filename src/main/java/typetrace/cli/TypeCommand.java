package typetrace.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import typetrace.course.Course;
import typetrace.document.Block;
import typetrace.document.Document;
import typetrace.engine.Answer;
import typetrace.engine.Engine;
import typetrace.syntax.Language;
import typetrace.syntax.Problem;
import typetrace.syntax.Source;

/** {@code typetrace type}: the types alone, of any number of sources. */
final class TypeCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "type",
                "FILE...|-|-e SOURCE",
                "Print only the types.",
                Option.common(Option.EXPRESSION),
                OutputFormat.DOCUMENTS_AND_JSON,
                """
                # The type of an expression
                typetrace type -e '\\f g x -> f (g x)'
                # With a name whose type is given
                typetrace type --lang ocaml --assume 'size : string -> int' -e 'List.map size'
                # One line of JSON for each file
                typetrace type --format json homework.hs homework.ml
                """);
    }

    @Override
    public int run(Invocation invocation) {
        List<Input> inputs = invocation.sources();
        Course course = invocation.course();
        Output output = invocation.output();
        Listings listings = new Listings(output, inputs.size() > 1);
        int status = 0;
        for (int i = 0; i < inputs.size() && output.isOpen(); i++) {
            try {
                status = Math.max(
                        status, Failure.attempt(inputs.get(i), source -> answer(source, course, invocation, listings)));
            } catch (Failure failure) {
                status = Math.max(status, Answers.report(failure, invocation, output));
            }
        }
        listings.finish();
        return status;
    }

    private static int answer(Source source, Course course, Invocation invocation, Listings listings) {
        Answer answer = Engine.types(source, course);
        Problem problem = answer.problem();
        if (listings.output.format() == OutputFormat.JSON) {
            listings.output.print(Answers.json(source, answer, course));
        } else {
            if (Answers.isGuessed(source, course)) {
                invocation
                        .shell()
                        .say((listings.several ? source.name() + ": " : "") + "read as "
                                + answer.language().title() + "; `--lang` chooses another language.");
            }
            listings.add(source, answer);
            if (problem != null) {
                invocation.report(new Failure(source.name(), source, problem));
            }
        }
        return answer.exitStatus();
    }

    /** Signatures in the language's own syntax: at once as text, and at the end as one document in other formats. */
    private static final class Listings {
        private final Output output;
        private final boolean several;
        private final List<Block> blocks = new ArrayList<>();

        Listings(Output output, boolean several) {
            this.output = output;
            this.several = several;
        }

        void add(Source source, Answer answer) {
            if (answer.types().isEmpty()) {
                return;
            }
            Language language = answer.language();
            StringBuilder lines = new StringBuilder(several ? comment(source.name(), language) : "");
            for (Map.Entry<String, String> type : answer.types().entrySet()) {
                lines.append(type.getKey())
                        .append(' ')
                        .append(language.hasType())
                        .append(' ')
                        .append(type.getValue())
                        .append('\n');
            }
            if (output.format() == OutputFormat.TEXT) {
                output.printPlain(lines.toString());
            } else {
                blocks.add(new Block.Listing(
                        language.name().toLowerCase(Locale.ROOT),
                        lines.toString().strip(),
                        -1));
            }
        }

        private static String comment(String text, Language language) {
            return language == Language.OCAML ? "(* " + text + " *)\n" : "-- " + text + "\n";
        }

        void finish() {
            if (!blocks.isEmpty()) {
                output.print(new Document("Types", "", blocks));
            }
        }
    }
}
