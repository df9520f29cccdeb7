package typetrace.handout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import typetrace.support.Resources;

/** Turns the TeX in which judgements and rules are written into MathML, which a browser sets with no script or font. */
final class MathMl {
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)\\\\(?:text\\w*|math(?:rm|sf|tt|it|bf)|operatorname)\\{[^{}\\\\]*\\}|\\\\[A-Za-z]+|\\\\.|\\d+|::|:=|\\S");
    private static final Map<String, String> SYMBOLS = symbols();
    private static final Map<String, String> SPACES =
            Map.of("\\,", ".17", "\\:", ".22", "\\;", ".28", "\\ ", ".3", "~", ".3", "\\quad", "1", "\\qquad", "2");

    private final Deque<String> tokens;
    private boolean understood = true;

    private MathMl(String tex) {
        this.tokens =
                TOKEN.matcher(tex).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Nothing, if the TeX has more than symbols, scripts, fractions and plain text. */
    static Optional<String> of(TexMath math) {
        MathMl reader = new MathMl(math.tex());
        String row = reader.row();
        return reader.understood && reader.tokens.isEmpty()
                ? Optional.of((math.isDisplay() ? "<math display=\"block\">" : "<math>") + row + "</math>")
                : Optional.empty();
    }

    private static Map<String, String> symbols() {
        Map<String, String> symbols = new HashMap<>(Map.of(
                "\\{",
                "{",
                "\\}",
                "}",
                "\\to",
                "→",
                "\\rightarrow",
                "→",
                "\\dots",
                "…",
                "\\ldots",
                "…",
                "\\mid",
                "∣",
                "\\varnothing",
                "∅",
                "-",
                "−",
                "'",
                "′"));
        Resources.text("tex/symbols.txt")
                .lines()
                .map(line -> line.split(" ", -1))
                .filter(row -> row.length > 1 && row[1].matches("\\\\[A-Za-z]+"))
                .forEach(row -> symbols.putIfAbsent(row[1], row[0]));
        return symbols;
    }

    private String row() {
        StringBuilder row = new StringBuilder();
        while (!tokens.isEmpty() && !tokens.getFirst().equals("}")) {
            String item = item();
            while ("_".equals(tokens.peek()) || "^".equals(tokens.peek())) {
                item = element(tokens.pop().equals("_") ? "msub" : "msup", item + item());
            }
            row.append(item);
        }
        return element("mrow", row.toString());
    }

    private String item() {
        String token = tokens.isEmpty() ? "}" : tokens.pop();
        if (token.equals("{")) {
            String row = row();
            understood &= tokens.poll() != null;
            return row;
        } else if (token.equals("\\frac") || token.equals("\\dfrac")) {
            return element("mfrac", item() + item());
        } else if (token.equals("\\mathcal")) {
            return item();
        } else if (SPACES.containsKey(token)) {
            return "<mspace width=\"" + SPACES.get(token) + "em\"></mspace>";
        } else if (token.indexOf('{') > 1) {
            String words = escape(token.substring(token.indexOf('{') + 1, token.length() - 1))
                    .replace(" ", "&nbsp;");
            return token.matches("(?s)\\\\\\w+tt\\{.*")
                    ? "<mtext style=\"font-family:var(--mono)\">" + words + "</mtext>"
                    : element("mtext", words);
        }
        understood &= SYMBOLS.containsKey(token) || "\\}&_^%#".indexOf(token.charAt(0)) < 0;
        String symbol = SYMBOLS.getOrDefault(token, token);
        int first = symbol.codePointAt(0);
        return Character.isLetter(first) || first == '∅'
                ? element("mi", symbol)
                : Character.isDigit(first)
                        ? element("mn", symbol)
                        : "<mo stretchy=\"false\">" + escape(symbol) + "</mo>";
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
