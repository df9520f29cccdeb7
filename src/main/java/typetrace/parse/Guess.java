package typetrace.parse;

import static typetrace.syntax.Language.ELM;
import static typetrace.syntax.Language.HASKELL;
import static typetrace.syntax.Language.OCAML;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import typetrace.parse.Word.Kind;
import typetrace.syntax.Language;
import typetrace.syntax.Span;

/** Weighs the signs of each language in the first words of a text. Each sign counts once, however often it occurs. */
final class Guess {
    private static final int HORIZON = 3000;
    private static final int WEAK = 2;
    private static final int FAIR = 4;
    private static final int SURE = 12;

    private final List<Word> words = new ArrayList<>();
    private final Set<Object> counted = new HashSet<>();

    /** Names that the text binds, and so do not come from a library, and keywords that change what others mean. */
    private final Set<String> seen = new HashSet<>();

    private final Map<Language, Integer> scores = new HashMap<>();
    private final Deque<Word> brackets = new ArrayDeque<>();
    private final String text;
    private int at;
    private boolean inHead;

    private Guess(String text) {
        this.text = text;
        scores.put(HASKELL, 1);
    }

    /** The languages that a program could well be in, the likeliest first. */
    static List<Language> ofProgram(String text) {
        Guess guess = new Guess(text);
        int start = Turnstile.end(text, HASKELL);
        if (start > 0) {
            guess.weigh(new Span(0, start), true);
            guess.vote("⊢", WEAK, text.lastIndexOf("::", start) < 0 ? OCAML : HASKELL);
        }
        guess.weigh(new Span(start, text.length()), false);
        return guess.ranking();
    }

    static Language ofTypes(String text) {
        Guess guess = new Guess(text);
        guess.weigh(new Span(0, text.length()), true);
        return guess.ranking().get(0);
    }

    private List<Language> ranking() {
        List<Language> ranking = new ArrayList<>();
        int best = Math.max(score(HASKELL), Math.max(score(OCAML), score(ELM)));
        for (Language language : Language.values()) {
            int place = 0;
            while (place < ranking.size() && score(ranking.get(place)) >= score(language)) {
                place++;
            }
            if (2 * score(language) >= best) {
                ranking.add(place, language);
            }
        }
        return ranking;
    }

    private int score(Language language) {
        return scores.getOrDefault(language, 0);
    }

    private void vote(Object sign, int weight, Language... languages) {
        if (counted.add(sign)) {
            for (Language language : languages) {
                scores.put(language, score(language) + weight);
            }
        }
    }

    /** Votes for the word in hand. */
    private void voteIf(boolean present, int weight, Language... languages) {
        if (present) {
            vote(List.of(word(0).text(), List.of(languages)), weight, languages);
        }
    }

    private Word word(int offset) {
        int index = at + offset;
        return index < 0 || index >= words.size() ? Word.NOTHING : words.get(index);
    }

    private void weigh(Span range, boolean types) {
        words.clear();
        Scanner scanner = new Scanner(text, range, HASKELL, types);
        for (Word word = scanner.next();
                word.kind != Kind.END && word.kind != Kind.UNCLOSED_STRING && words.size() < HORIZON;
                word = scanner.next()) {
            words.add(word);
        }
        for (at = 0; at < words.size(); at++) {
            Word word = word(0);
            if (types) {
                typeWord(word);
            } else if (!skipOCamlComment()) {
                start(word);
                name(word);
                symbol(word);
            }
            if (word(0).opensBracket()) {
                brackets.push(word);
            } else if (word(0).closesBracket()) {
                brackets.poll();
            }
        }
    }

    private void typeWord(Word word) {
        voteIf(word.kind == Kind.TYPE_VARIABLE, FAIR, OCAML);
        voteIf(word.isAny("int", "bool", "string", "float", "char", "unit", "list", "option", "ref"), FAIR, OCAML);
        voteIf(word.isAny("[", "=>"), SURE, HASKELL);
        voteIf(word.is("List") || (word.is("{") && at > 0 && word(2).isAny(":", "|")), FAIR, ELM);
        if (word.kind == Kind.UPPER && !word(1).isAny(":", "::")) {
            vote("capital", SURE, HASKELL, ELM);
        } else if (word.is("*") || word.is("×") || (word.kind == Kind.LOWER && Typography.isGreek(word.text()))) {
            vote("blackboard", WEAK, OCAML);
        }
    }

    /** The words inside one say nothing about the language. {@code (* 2)} is a section in Haskell. */
    private boolean skipOCamlComment() {
        int start = word(0).start();
        int end = text.startsWith("(*", start) && !text.startsWith("(*)", start) ? text.indexOf("*)", start + 2) : -1;
        if (end < 0 || text.charAt(end - 1) == '(' || hasSectionClosed(start, end)) {
            return false;
        }
        vote("(*", SURE, OCAML);
        while (word(1).kind != Kind.END && word(1).start() < end + 2) {
            at++;
        }
        return true;
    }

    private boolean hasSectionClosed(int start, int end) {
        int depth = 0;
        for (int i = start; i < end && (i == start || depth > 0); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
        }
        return depth == 0;
    }

    /** What a file, a line or a definition starts with. */
    private void start(Word word) {
        boolean margin = at == 0 || (word.startsLine && word.column == 1);
        Word next = word(1);
        voteIf(at == 0 && word.is("let"), WEAK, OCAML);
        voteIf(word.kind == Kind.PRAGMA, SURE, HASKELL);
        if (margin) {
            voteIf(
                    word.isAny("data", "newtype", "instance", "class", "infixl", "infixr") && !next.isAny("=", ":"),
                    SURE,
                    HASKELL);
            voteIf(word.isAny("open", "exception") && next.kind == Kind.UPPER, SURE, OCAML);
            voteIf(word.is("import"), SURE, HASKELL, ELM);
            if (at > 0 && word.is("let") && word(-1).endsOperand() && !word(-1).is("in")) {
                vote("second let", FAIR, OCAML);
            }
            voteIf(word.is("port") && next.kind == Kind.LOWER, FAIR, ELM);
            voteIf(word.is("module") && word(2).isAny("=", ":"), SURE, OCAML);
            voteIf(word.is("type") && next.is("alias"), SURE, ELM);
            voteIf(word.is("type") && next.kind == Kind.UPPER, SURE, HASKELL, ELM);
            voteIf(word.is("type") && next.kind == Kind.UPPER && before("|", "type"), FAIR, ELM);
            voteIf(word.is("type") && next.kind != Kind.UPPER && !next.isAny("alias", "family"), SURE, OCAML);
            if (word.kind == Kind.LOWER && next.isAny(":", "::") && before(word.text(), "=")) {
                vote(next.text(), SURE, next.is(":") ? ELM : HASKELL);
            }
        }
        boolean item = at == 0
                || word(-1).is(";")
                || (word.startsLine
                        && word(-1).endsOperand()
                        && !word(-1).isAny("let", "rec", "and", "in", "if", "then", "else"));
        if (item && brackets.isEmpty() && definesFunction()) {
            vote(at == 0 ? "equation" : "later equation", at == 0 ? 2 * SURE : FAIR, HASKELL, ELM);
        }
    }

    /** Whether names and brackets lead from here to an {@code =} on the same line. */
    private boolean definesFunction() {
        int depth = 0;
        for (int i = 0; i == 0 || (!word(i).startsLine && word(i).kind != Kind.END); i++) {
            Word word = word(i);
            if (depth == 0 && word.is("=")) {
                return i > 0;
            }
            if (word.isAny(
                            "let",
                            "and",
                            "type",
                            "exception",
                            "module",
                            "external",
                            "class",
                            "if",
                            "for",
                            "while",
                            "when",
                            "assert",
                            "match",
                            "function",
                            "val",
                            "method")
                    || (depth == 0 && word.kind == Kind.OPERATOR)
                    || word.kind == Kind.DOT) {
                return false;
            }
            depth += word.nesting();
        }
        return false;
    }

    /** Whether one word comes after this one before any other does. */
    private boolean before(String wanted, String other) {
        int i = 1;
        while (word(i).kind != Kind.END && !word(i).isAny(wanted, other)) {
            i++;
        }
        return word(i).is(wanted);
    }

    private void name(Word word) {
        inHead = word.isAny("let", "and", "fun", "\\") || (inHead && !word.isAny("=", "->", "."));
        boolean used = !inHead;
        switch (word.text()) {
            case "rec" -> voteIf(word(-1).is("let") && !word(1).is("="), SURE, OCAML);
            case "fun", "function" -> voteIf(before("->", "=") && !word(1).isAny("::", ":"), SURE, OCAML);
            case "match", "try" -> voteIf(before("with", "where"), SURE, OCAML);
            case "true", "false", "Some", "None", "failwith", "raise", "ref", "begin", "done", "assert" ->
                voteIf(true, FAIR, OCAML);
            case "True", "False", "Just", "Nothing" -> voteIf(true, FAIR, HASKELL, ELM);
            case "case" -> voteIf(before("of", "="), SURE, HASKELL, ELM);
            case "where", "deriving", "otherwise" -> voteIf(true, SURE, HASKELL);
            case "do" -> voteIf(!before("done", "="), FAIR, HASKELL);
            case "exposing" -> voteIf(true, 2 * SURE, ELM);
            case "identity", "always", "modBy", "toFloat" ->
                voteIf(!word.startsLine && used && !seen.contains(word.text()), WEAK, ELM);
            case "map",
                    "filter",
                    "foldr",
                    "foldl",
                    "length",
                    "head",
                    "tail",
                    "reverse",
                    "take",
                    "zip",
                    "show",
                    "sum",
                    "Left",
                    "Right" -> voteIf(used && !seen.contains(word.text()), WEAK, HASKELL);
            default -> qualified(word);
        }
        if (!used || word.startsLine) {
            seen.add(word.text());
        }
    }

    /** OCaml's library writes {@code fold_left}, and Elm's {@code fromInt}. */
    private void qualified(Word word) {
        String name = word.kind == Kind.LOWER ? Nodes.unqualified(word.text()) : word.text();
        if (word.kind == Kind.LOWER && name.indexOf('_') > 0) {
            boolean library = !name.equals(word.text()) || name.contains("_of_") || name.startsWith("print_");
            vote(library ? "library" : "snake_case", library ? FAIR : 1, OCAML);
        }
        if (!name.equals(word.text()) && !word.text().startsWith("Data.") && !seen.contains("import")) {
            vote("qualified", FAIR, OCAML, ELM);
            boolean elm = !name.equals(name.toLowerCase(Locale.ROOT))
                    || word.text().startsWith("Maybe.")
                    || word.text().startsWith("Tuple.")
                    || List.of("foldl", "foldr", "head", "tail", "reverse", "range", "sum", "member")
                            .contains(name);
            voteIf(elm, WEAK, ELM);
        }
    }

    private void symbol(Word word) {
        Word bracket = brackets.isEmpty() ? Word.NOTHING : brackets.element();
        Word next = word(1);
        switch (word.text()) {
            case ";" ->
                voteIf((next.is(";") && word.touches(next)) || (bracket.is("[") && !seen.contains("of")), SURE, OCAML);
            case "," -> voteIf(bracket.is("[") || bracket.is("{"), FAIR, HASKELL, ELM);
            case "+.", "-.", "*.", "/.", ":=" -> voteIf(true, FAIR, OCAML);
            case "@", "^" ->
                voteIf(!word.touches(next) && next.kind != Kind.INTEGER && word(-1).kind != Kind.INTEGER, WEAK, OCAML);
            case "==", "/=", "++" -> voteIf(true, WEAK, HASKELL, ELM);
            case "$", "=>", "..", "!!", ">>=", "<$>" -> voteIf(true, FAIR, HASKELL);
            case "<-" -> voteIf(!word(-2).is(".") && !word(-1).is(")"), FAIR, HASKELL);
            case "|>" -> voteIf(true, FAIR, OCAML, ELM);
            case "<|", "<<", "//" -> voteIf(true, FAIR, ELM);
            case "\\" -> lambda();
            case "." -> dot(word, next);
            case "{" -> {
                voteIf(
                        word(-1).kind != Kind.UPPER
                                && !word(-1).isAny("let", "where", "do", "of")
                                && (!word(-1).endsOperand() || at == 0)
                                && word(2).isAny("=", "with"),
                        FAIR,
                        OCAML,
                        ELM);
                voteIf(word(2).isAny("|", ":") || (word(2).isAny("}", ",") && next.kind == Kind.LOWER), FAIR, ELM);
            }
            case ":" -> voteIf(next.isAny("[", "xs", "ys", "t", "rest"), FAIR, HASKELL);
            case "::" -> voteIf(isCons(next), FAIR, OCAML, ELM);
            default -> voteIf(word.text().startsWith("`") && word.kind == Kind.OPERATOR, SURE, HASKELL);
        }
        if (word.kind == Kind.TYPE_VARIABLE) {
            vote("'a", FAIR, OCAML);
        } else if (word.is("of")) {
            seen.add("of");
        }
    }

    private void lambda() {
        int i = 1;
        while (word(i).kind != Kind.END && word(i).kind != Kind.DOT && !word(i).is("->")) {
            i++;
        }
        boolean blackboard = word(i).kind == Kind.DOT || word(2).is(":");
        voteIf(blackboard, FAIR, OCAML);
        voteIf(!blackboard, 2 * FAIR, HASKELL, ELM);
    }

    /** {@code f . g} composes, {@code r.name} selects, and {@code .name} is Elm's. */
    private void dot(Word dot, Word next) {
        boolean left = word(-1).touches(dot) && word(-1).endsOperand();
        boolean right = dot.touches(next);
        if (dot.kind != Kind.DOT) {
            voteIf(!left && !right, FAIR, HASKELL);
            voteIf(!left && right && next.kind == Kind.LOWER, FAIR, ELM);
            voteIf(left && (word(-1).kind == Kind.INTEGER || next.isAny("(", "[")), WEAK, OCAML);
            voteIf(
                    left && right && next.kind == Kind.LOWER && isParameter(word(-1)) && !isParameter(next),
                    WEAK,
                    ELM,
                    OCAML);
        }
    }

    /** Whether a name has already occurred somewhere other than at the start of a line. */
    private boolean isParameter(Word name) {
        for (int i = 1; words.get(i - 1).end() < name.start() && words.get(i).start() < name.start(); i++) {
            if (words.get(i).is(name.text()) && !words.get(i).startsLine) {
                return true;
            }
        }
        return false;
    }

    /** Whether what follows {@code ::} is plainly a list and not a type. */
    private boolean isCons(Word next) {
        boolean signature = word(-1).startsLine && word(-1).column == 1 && at > 1;
        return !signature
                && ((next.is("[") && (word(2).is("]") || word(2).kind == Kind.INTEGER))
                        || next.kind == Kind.INTEGER
                        || next.isAny("_", ")")
                        || (next.kind == Kind.LOWER
                                && (next.text().length() > 1 || word(2).is("::") || isParameter(word(-1)))));
    }
}
