package typetrace.cli;

import typetrace.document.Document;
import typetrace.engine.Engine;
import typetrace.support.Json;

/** {@code typetrace rules}: the rule sheet. */
final class RulesCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "rules",
                "",
                "Print the rule sheet of a style or course.",
                Option.common(Option.BEAMER),
                OutputFormat.DOCUMENTS_AND_JSON,
                """
                # The rules of a course
                typetrace rules --course cs320
                # The rules of a style, to hand out
                typetrace rules --lang elm --style declarative --standalone -o rules.tex
                """);
    }

    @Override
    public int run(Invocation invocation) {
        Output output = invocation.output();
        Document sheet = Engine.rules(invocation.course());
        if (output.format() == OutputFormat.JSON) {
            output.print(Json.object().with("steps", JsonSteps.of(sheet.blocks())));
        } else {
            output.print(sheet);
        }
        return 0;
    }
}
