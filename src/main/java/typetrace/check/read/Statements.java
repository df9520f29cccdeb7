package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Recognises, before any program is known, the lines that state one or give it a type. */
public final class Statements {
    private static final String KEYWORDS = "let|fun|function|if|match|case|type|data|newtype|not|val|do|exception";

    private Statements() {}

    /** A line without its number, and without words in front such as "Find the type of" or "Answer:". */
    private static Tokens unlabelled(Line line) {
        Tokens all = line.tokens();
        Tokens tokens = all.from(Numbering.end(all));
        int end = 0;
        int label = 0;
        while (Words.isPlain(tokens.text(end))
                && !(tokens.text(end).matches(KEYWORDS) && !tokens.text(end + 1).matches("of|:|for"))) {
            end++;
            boolean capital = Character.isUpperCase(tokens.text(0).charAt(0)) || end > 1;
            boolean colon = tokens.is(end, COLON)
                    && tokens.gap(end) == 0
                    && (capital || tokens.from(end + 1).hasType() > 0);
            label = colon
                    ? end + 1
                    : tokens.lowerCase(end - 1)
                                    .matches("of|for|have|consider|given|expression|term|so|thus|therefore|hence")
                            ? end
                            : label;
        }
        Tokens rest = tokens.from(label);
        boolean quoted = rest.is(0, BACKTICK);
        rest = quoted ? rest.without(BACKTICK) : rest;
        return rest.from(rest.text(0).equals("#") || rest.text(0).equals(">") ? 1 : 0);
    }

    /** The term of a line {@code e : t}. */
    public static Optional<Tokens> typedTerm(Line line) {
        Tokens tokens = unlabelled(line);
        Judgement judgement = Judgement.of(
                new Line(line.number(), tokens.text().replaceFirst(" has (the )?(\\w+ ){0,2}type (?!error)", " : ")));
        Tokens type = judgement.type();
        Tokens term = judgement.term();
        if (type == null
                || term.isEmpty()
                || type.isEmpty()
                || type.has(EQUALS, MAPS_TO, DEFINES, NUMBER, STRING, PLUS)
                || tokens.is(0, DASHES, REMARK)
                || verdictStart(term) < term.size()) {
            return Optional.empty();
        }
        boolean label = tokens.is(term.size(), COLON)
                && tokens.gap(term.size()) == 0
                && Words.isPlain(term.text(0))
                && !term.text(0).matches(KEYWORDS)
                && !type.has(ARROW);
        boolean cons = tokens.is(term.size(), COLONS)
                && term.text(0).matches("let|fun|function|match")
                && !line.text().contains("\\");
        boolean openEnded = !definedName(line).isEmpty() && !term.text(0).equals("let");
        return label || cons || openEnded || term.text().matches("[USC][0-9]*")
                ? Optional.empty()
                : Optional.of(term.from(term.text(0).equals("val") ? 1 : 0));
    }

    /** Whether a line has an equals sign, and neither English nor a keyword before it. */
    public static boolean isEquation(Line line) {
        Tokens tokens = unlabelled(line);
        int equals = tokens.find(i -> tokens.is(i, EQUALS));
        return equals > 0
                && !tokens.is(0, DASHES, REMARK)
                && tokens.find(i -> i < equals
                                && Words.isPlain(tokens.text(i))
                                && Character.isLowerCase(tokens.text(i).charAt(0)))
                        < 0;
    }

    /** The name that a line gives a type to, or nothing. */
    public static String typedName(Line line) {
        return line.tokens().has(COLON, COLONS) || line.text().contains(" type ")
                ? typedTerm(line).map(Tokens::text).orElse("")
                : "";
    }

    /** The name that a line starts the definition of, or nothing. */
    public static String definedName(Line line) {
        Tokens tokens = unlabelled(line);
        int first = tokens.text(0).equals("let") ? tokens.text(1).equals("rec") ? 2 : 1 : 0;
        int end = tokens.is(first, OPEN) ? tokens.closing(first) + 1 : first + 1;
        List<Integer> equals = tokens.outermost(i -> tokens.text(i).equals("=") || tokens.is(i, BAR));
        boolean name = tokens.is(first, OPEN)
                || (tokens.is(first, NAME)
                        && !Character.isUpperCase(tokens.text(first).charAt(0)));
        boolean headOnly = equals.isEmpty() && tokens.size() > 1 && tokens.find(i -> !tokens.is(i, NAME, WILDCARD)) < 0;
        boolean typed = first == 0
                && !equals.isEmpty()
                && tokens.slice(0, equals.get(0)).hasType() >= 0;
        return name
                        && (headOnly || !equals.isEmpty())
                        && !typed
                        && !tokens.text(0).matches("fun|function|if|match|case")
                ? tokens.slice(first, end).text()
                : "";
    }

    /** The first line of a program, if a line could be one. */
    public static Optional<String> code(Line line) {
        Tokens tokens = unlabelled(line);
        Tokens code = tokens.slice(0, verdictStart(tokens));
        code = code.slice(0, code.size() - (code.is(code.size() - 1, DOT, HOLE) ? 1 : 0));
        if (code.isEmpty()
                || code.is(code.size() - 1, COLON)
                || code.is(0, DASHES, REMARK)
                || typedTerm(line).isPresent()
                || !line.premises().isEmpty()) {
            return Optional.empty();
        }
        Tokens words = code;
        boolean sentence = code.find(i -> !words.is(i, NAME, COMMA, DOT, NUMBER, COLON)) < 0
                && Character.isUpperCase(code.text(0).charAt(0))
                && !code.text(0).matches("Just|Left|Right|Some");
        if (sentence || (code.size() == 1 && !code.is(0, NAME))) {
            return Optional.empty();
        }
        Optional<Line> annotation = annotation(line);
        return Optional.of(
                annotation.isEmpty()
                        ? code.text()
                        : code.slice(0, code.find(i -> words.is(i, COLON))).text() + " "
                                + code.from(code.find(i -> words.text(i).equals("=")))
                                        .text());
    }

    /** Where words such as "is ill-typed" start. */
    private static int verdictStart(Tokens tokens) {
        int start = tokens.find(i -> i > 0
                && tokens.lowerCase(i).matches("is|has|does|doesn't|cannot|can't")
                && Sentence.saysIllTyped(tokens.from(i)));
        return start < 0 ? tokens.size() : start;
    }

    public static boolean saysMore(Line line) {
        Tokens tokens = unlabelled(line);
        return verdictStart(tokens) < tokens.size();
    }

    /** OCaml's {@code let f : t = e} has its signature inside it. */
    public static Optional<Line> annotation(Line line) {
        Tokens tokens = unlabelled(line);
        int name = tokens.text(1).equals("rec") ? 2 : 1;
        int equals = tokens.find(i -> tokens.text(i).equals("="));
        return tokens.text(0).equals("let")
                        && tokens.is(name + 1, COLON)
                        && equals > name
                        && !tokens.hasWord("in")
                        && line.indent() == 0
                ? Optional.of(line.withText(tokens.slice(name, equals).text()))
                : Optional.empty();
    }

    /** A program's first line, and the lines after it that may be part of it. */
    public static List<Line> continued(List<Line> lines, int start) {
        List<Line> taken = new ArrayList<>(List.of(lines.get(start)));
        String name = definedName(lines.get(start));
        boolean declaring = lines.get(start).tokens().text(0).matches("type|data|newtype|exception");
        boolean local = false;
        for (Line line : lines.subList(start + 1, lines.size())) {
            Tokens before = taken.get(taken.size() - 1).tokens();
            Tokens tokens = line.tokens();
            boolean unfinished =
                    before.text(before.size() - 1).matches("=|in|->|→|of|with|then|else|where|let|function|do");
            boolean deeper = line.indent() > lines.get(start).indent() && !line.isBlank();
            boolean typing = typedTerm(line).isPresent() && !(local && deeper) && !unfinished && !tokens.is(0, BAR);
            local |= before.hasWord("where") || before.hasWord("let");
            boolean defines = !definedName(line).isEmpty()
                    && (declaring
                            || (definedName(line).equals(name)
                                    && !taken.get(taken.size() - 1).isBlank()
                                    && !line.text().matches(".*[a-z)][0-9₁₂].*")));
            if (!line.premises().isEmpty()
                    || (typing && !declaring)
                    || !(unfinished
                            || deeper
                            || defines
                            || tokens.text(0).matches("\\||in|and|where|then|else|;")
                            || (declaring
                                    && (line.isBlank()
                                            || typing
                                            || tokens.text(0).matches("type|data|newtype"))))) {
                break;
            }
            if (!typing && !line.isBlank()) {
                taken.add(line);
            }
            name = defines ? definedName(line) : name;
            declaring &= !defines;
        }
        return taken;
    }

    /** The program's text, set to the left as far as its first line is. */
    public static String text(String first, List<Line> lines) {
        Line head = lines.get(0);
        int margin = Math.max(head.indent(), head.text().indexOf(first.substring(0, Math.min(3, first.length()))));
        StringBuilder text = new StringBuilder(
                head.tokens().text().equals(first) ? head.text().strip() : first);
        lines.subList(1, lines.size())
                .forEach(line -> text.append('\n')
                        .append(line.text()
                                .substring(line.indent() > margin ? margin : Math.min(head.indent(), line.indent()))));
        return text.toString();
    }

    /** The context and the turnstile that a line has, or nothing. */
    public static Optional<Tokens> context(Line line) {
        return Optional.ofNullable(
                Judgement.of(new Line(line.number(), unlabelled(line).text())).context());
    }
}
