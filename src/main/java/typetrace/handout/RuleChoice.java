package typetrace.handout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import typetrace.document.Block;
import typetrace.document.Document;
import typetrace.document.Text;
import typetrace.support.English;
import typetrace.support.Suggestions;
import typetrace.syntax.Problem;
import typetrace.syntax.Span;

/** Some of the rules on a rule sheet, for a lecture that brings them in a few at a time. */
public final class RuleChoice {
    private RuleChoice() {}

    /**
     * The rules in the order in which they are named.
     *
     * @param names as the sheet has them, separated by commas or lines
     */
    public static Document of(Document sheet, String names) {
        Map<String, List<Block>> rules = byName(sheet);
        List<Block> chosen = new ArrayList<>();
        for (String name : names.strip().split("\\s*[,\\n]\\s*", 0)) {
            List<Block> named = rules.get(key(name));
            if (named == null) {
                throw Problem.Kind.USAGE.at(
                        Span.NONE,
                        "This rule sheet has no rule named " + English.code(name) + "."
                                + Suggestions.didYouMean(key(name), rules.keySet())
                                + " `typetrace rules` prints them all.");
            }
            named.forEach(rule -> append(rule, chosen));
        }
        return new Document(sheet.title(), "", chosen);
    }

    private static Map<String, List<Block>> byName(Document sheet) {
        Map<String, List<Block>> rules = new LinkedHashMap<>();
        BiConsumer<Text, Block> add = (name, rule) -> rules.computeIfAbsent(key(name.plain()), key -> new ArrayList<>())
                .add(rule);
        for (Block block : sheet.blocks()) {
            if (block instanceof Block.Rules bars) {
                bars.rules().forEach(rule -> add.accept(rule.rule(), new Block.Rules(List.of(rule))));
            } else if (block instanceof Block.Step step) {
                add.accept(step.title(), step);
            } else if (block instanceof Block.Paragraph paragraph
                    && paragraph.text().plain().matches("(?s)[A-Z][a-z ]+\\..*")) {
                add.accept(paragraph.text(), paragraph);
            }
        }
        return rules;
    }

    /** "(app)" is {@code app}, and "Application rule on …" is {@code application}. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("^[(\\[]|[)\\]]$", "").replaceAll("(?s)( rule\\b|[.:]).*", "");
    }

    /** Rules with bars can share a line. */
    private static void append(Block rule, List<Block> chosen) {
        int last = chosen.size() - 1;
        if (rule instanceof Block.Rules added && last >= 0 && chosen.get(last) instanceof Block.Rules before) {
            chosen.set(
                    last,
                    new Block.Rules(Stream.concat(before.rules().stream(), added.rules().stream())
                            .toList()));
        } else {
            chosen.add(rule);
        }
    }
}
