package typetrace.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import typetrace.course.Courses;
import typetrace.support.English;
import typetrace.support.Suggestions;

/** A parsed command line. The value of an option with a fixed set of values is one of that set. */
record Arguments(Map<Option, List<String>> options, List<String> operands) {
    static {
        // Spares picocli from loading java.sql and java.time at start-up.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio).*");
    }

    static Arguments parse(Usage usage, List<String> words) {
        ParseResult result;
        try {
            result = new CommandLine(spec(usage)).parseArgs(words.toArray(new String[0]));
        } catch (ParameterException e) {
            throw usage.misuse(explain(e, usage));
        }
        Map<Option, List<String>> options = new EnumMap<>(Option.class);
        for (OptionSpec matched : result.matchedOptionsSet()) {
            Option option = (Option) matched.userObject();
            options.put(option, checked(option, matched.originalStringValues(), usage));
        }
        List<String> operands =
                result.hasMatchedPositional(0) ? result.matchedPositional(0).originalStringValues() : List.of();
        if (usage.operands().isEmpty() && !operands.isEmpty()) {
            throw usage.misuse(
                    "`" + usage.name() + "` takes only options, and " + English.code(operands.get(0)) + " is not one.");
        }
        return new Arguments(options, operands);
    }

    /** Built by hand, because reading picocli's annotations would take as long as the rest of a run. */
    static CommandSpec spec(Usage usage) {
        CommandSpec spec = CommandSpec.create().name(usage.name()).interpolateVariables(false);
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).posixClusteredShortOptionsAllowed(false);
        for (Option option : usage.options()) {
            spec.addOption(OptionSpec.builder(option.names().toArray(new String[0]))
                    .userObject(option)
                    .type(option.label().isEmpty() ? boolean.class : String.class)
                    .arity(option.label().isEmpty() ? "0" : "1")
                    .paramLabel(option.label())
                    .completionCandidates(
                            option == Option.COURSE
                                    ? Courses.names()
                                    : usage.values(option).isEmpty() ? null : usage.values(option))
                    .description(Help.describe(option, usage))
                    .build());
        }
        return spec.addPositional(PositionalParamSpec.builder()
                .index("0..*")
                .arity("0..*")
                .type(String[].class)
                .hidden(true)
                .build());
    }

    private static String explain(ParameterException failure, Usage usage) {
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return unknown(unmatched.getUnmatched().get(0).split("=", -1)[0], usage);
        }
        if (failure instanceof MissingParameterException missing
                && missing.getMissing().get(0).userObject() instanceof Option option) {
            List<String> values = usage.values(option);
            return "`" + option.flag() + "` needs "
                    + (values.isEmpty() ? "a value" : "one of " + English.quoted(values, "or")) + " after it.";
        }
        return failure.getMessage() + ".";
    }

    private static String unknown(String flag, Usage usage) {
        if (Stream.of(Option.values()).anyMatch(option -> option.names().contains(flag))) {
            return "`" + usage.name() + "` does not take `" + flag + "`.";
        }
        List<String> flags = usage.options().stream()
                .map(Option::flag)
                .filter(name -> name.length() > 2)
                .toList();
        String meant = Suggestions.closest(flag, flags)
                .or(() -> flags.stream()
                        .filter(name -> flag.length() > 3 && (name.startsWith(flag) || flag.startsWith(name)))
                        .findFirst())
                .map(name -> " Did you mean `" + name + "`?")
                .orElse("");
        return "There is no option " + English.code(flag) + "." + meant;
    }

    private static List<String> checked(Option option, List<String> given, Usage usage) {
        List<String> allowed = usage.values(option);
        if (allowed.isEmpty()) {
            return given;
        }
        List<String> values = new ArrayList<>();
        for (String text : option.takesList() ? List.of(String.join(",", given).split(",", -1)) : given) {
            String value = text.strip().toLowerCase(Locale.ROOT);
            if (!allowed.contains(value)) {
                throw Usage.error("`" + option.flag() + "` takes " + English.quoted(allowed, "or") + ", not "
                        + (text.isEmpty() ? "an empty value" : English.code(text)) + "."
                        + (option == Option.FORMAT
                                ? OutputFormat.advice(value, usage.formats())
                                : Suggestions.didYouMean(value, allowed)));
            }
            values.add(value);
        }
        return values;
    }

    boolean has(Option option) {
        return options.containsKey(option);
    }

    List<String> all(Option option) {
        return options.getOrDefault(option, List.of());
    }

    /** Of an option given twice the last counts, so that a shell alias can be overridden. */
    Optional<String> value(Option option) {
        List<String> values = all(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }

    <E extends Enum<E>> E choice(Option option, E usual) {
        Optional<String> value = value(option);
        return value.isEmpty()
                ? usual
                : Enum.valueOf(usual.getDeclaringClass(), value.get().toUpperCase(Locale.ROOT));
    }

    <E extends Enum<E>> Set<E> choices(Option option, Class<E> type) {
        Set<E> chosen = EnumSet.noneOf(type);
        for (String value : all(option)) {
            chosen.add(Enum.valueOf(type, value.toUpperCase(Locale.ROOT)));
        }
        return chosen;
    }

    long number(Option option, long least, long most, long usual) {
        Optional<String> value = value(option);
        if (value.isEmpty()) {
            return usual;
        }
        try {
            long number = Long.parseLong(value.get());
            if (least <= number && number <= most) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw Usage.error("`" + option.flag() + "` takes a whole number, not " + English.code(value.get()) + ".");
        }
        throw Usage.error(
                "`" + option.flag() + "` takes a number from " + least + " to " + most + ", not " + value.get() + ".");
    }
}
