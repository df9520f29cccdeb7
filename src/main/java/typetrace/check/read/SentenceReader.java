package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import typetrace.support.English;

/** Cuts a line into words and formulas, and says what each formula claims. */
final class SentenceReader {
    private static final String SET_NAME = "([SUCEσθ]|(?i)mgu|subst?|sigma|theta|eqn?s)[0-9_'₀-₉]*";
    private static final String ANSWER_LEAD =
            "(.* )?(answer|ans|result|generali[sz]\\w+( to)?|substitut\\w+|signature|renam\\w+"
                    + "|(^|the|final|principal|general|its|inferred|overall|resulting|so|has) ?type( scheme)?)"
                    + "( of (it|this|the (whole )?(expression|term|program|function)))?"
                    + "( is( then| therefore| thus| just| now)?| we get| gives| becomes| comes out as| (should|must|has to|will) be)? "
                    + "|(.* )?(get|got|obtain|end up with) "
                    + "| ?(so|therefore|thus|hence|finally)( we get)? ";

    /** Words that lead to the answer if nothing follows, unless they speak of one part of the work. */
    private static final String LOOSE_LEAD =
            "(?!.* (rule|premise|argument|parameter|not|would) )(.* )?(we have|gives|yields|leaves|it is) ";

    /** With more words than this, a line is a sentence that may quote a formula without claiming it. */
    private static final int LABEL_WORDS = 3;

    private final Sentence.Vocabulary vocabulary;
    private final WrittenTypes types;
    private final List<Claim> claims = new ArrayList<>();
    private final StringBuilder words = new StringBuilder(" ");

    SentenceReader(Sentence.Vocabulary vocabulary, WrittenTypes types) {
        this.vocabulary = vocabulary;
        this.types = types;
    }

    Sentence read(Line line) {
        Tokens all = line.tokens();
        boolean deep = all.is(0, OPEN_SQUARE)
                && all.text(1).matches("[0-9]{1,4}")
                && all.is(2, CLOSE_SQUARE)
                && Words.isPlain(all.text(3))
                && all.gap(3) == 1;
        int depth = deep ? 2 * Integer.parseInt(all.text(1)) : line.indent();
        Tokens tokens = all.from(deep ? 3 : 0);
        int number = -1;
        boolean real = tokens.is(1, DOT)
                && (tokens.is(2, COLON) || (tokens.gap(2) >= Tokens.WIDE && !tokens.has(EQUALS, COLON, COLONS)))
                && vocabulary.isTerm(tokens.slice(0, 2));
        if (!real && (!isTyping(tokens.slice(0, tokens.comment(0))) || tokens.is(1, DOT, CLOSE))) {
            int start = Numbering.end(tokens);
            number = Numbering.number(tokens.slice(0, start));
            tokens = tokens.from(start);
        }
        int comment = tokens.comment(0);
        body(withoutBareSubject(tokens.slice(0, comment)));
        if (comment < tokens.size()) {
            Tokens remark = tokens.is(comment, REMARK)
                    ? Tokens.of(line.number(), tokens.text(comment).replaceAll("^..|..$", ""))
                    : tokens.from(comment + 1);
            if (comment == 0 || !vocabulary.hasWordsOf(remark)) {
                fragments(unquoted(remark), true);
            }
        }
        return new Sentence(line, number, depth, List.copyOf(claims), words.toString());
    }

    List<Tokens> sets(Tokens tokens) {
        fragments(tokens, true);
        return claims.stream()
                .filter(Claim.Members.class::isInstance)
                .map(claim -> ((Claim.Members) claim).set())
                .toList();
    }

    private boolean isTyping(Tokens tokens) {
        int colon = tokens.hasType();
        return colon > 0 && vocabulary.isTerm(tokens.slice(0, colon));
    }

    /** In "Cons rule on x :: xs, with new type t1" the colons are the term's own. */
    private Tokens withoutBareSubject(Tokens tokens) {
        int on = tokens.find(
                i -> tokens.text(i).equals("on") && tokens.text(i - 1).equals("rule"));
        int with = tokens.find(
                i -> i > on && tokens.is(i, COMMA) && tokens.text(i + 1).equals("with"));
        int end = with < 0 ? tokens.size() : with;
        return on >= 0 && vocabulary.isTerm(tokens.slice(on + 1, end))
                ? tokens.slice(0, on + 1)
                        .then(Tokens.of(tokens.line(), " code"))
                        .then(tokens.from(end))
                : tokens;
    }

    private void body(Tokens tokens) {
        // Haskell's return is a name like any other.
        if (tokens.text(0).equals("return") && row(tokens)) {
            return;
        }
        Optional<List<Claim>> call = isTyping(tokens) ? Optional.empty() : Calls.claims(tokens);
        if (call.isPresent()) {
            claims.addAll(call.get());
        } else if (tokens.lowerCase(0).equals("unify") && Calls.unified(tokens).isPresent()) {
            fragments(Calls.unified(tokens).orElseThrow(), false);
        } else if (!tokens.isEmpty() && !isRestatement(tokens) && !row(tokens)) {
            typings(isTyping(tokens) && !tokens.hasWord("matches") ? tokens : spelledOut(tokens));
        }
    }

    /** A term alone claims nothing, but {@code t1 = t2} is an equation even if the program has the same words. */
    private boolean isRestatement(Tokens tokens) {
        Tokens rest = tokens.unpunctuated();
        while (!vocabulary.isTerm(rest)) {
            // A few words may introduce it, as in "We type fun x -> x = 0".
            if (!tokens.has(EQUALS) || !Words.isPlain(rest.text(0)) || rest.size() < 4) {
                return false;
            }
            rest = rest.from(1);
        }
        return !(types.isVariable(rest.text(0)) && rest.is(1, EQUALS));
    }

    /** A row of a table: a term, and one or more types for it. */
    private boolean row(Tokens tokens) {
        List<Integer> starts = new ArrayList<>(tokens.outermost(i -> i > 0 && tokens.gap(i) >= Tokens.WIDE));
        if (starts.isEmpty()
                || tokens.from(starts.get(0))
                                .outermost(i -> tokens.is(starts.get(0) + i, COLON, COLONS, EQUALS, MAPS_TO, DEFINES))
                                .size()
                        > 0) {
            return false;
        }
        Tokens term = tokens.slice(0, starts.get(0));
        if (!vocabulary.isTerm(term) || isWord(tokens, starts.get(0)) || !tokens.startsAtom(starts.get(0))) {
            return false;
        }
        starts.add(tokens.size());
        IntStream.range(1, starts.size())
                .forEach(i -> claims.add(new Claim.Typing(term, tokens.slice(starts.get(i - 1), starts.get(i)))));
        return true;
    }

    /** "x has type t", "the type of x is t" and "p matches t", with a colon. */
    private Tokens spelledOut(Tokens tokens) {
        String text = tokens.text();
        if (!text.contains(" type")
                && !text.contains(" matches ")
                && !text.startsWith("type of")
                && !text.startsWith("Type of")) {
            return tokens;
        }
        String plain = text.replaceFirst(
                        " (has (the )?(\\w+ ){0,2}type|is of type|matches):? (?!of |that |in |and |here |as )", " :: ")
                .replaceFirst("(?i)\\btype of (.+?)( is:?|:) ", "type of $1 :: ")
                .replaceFirst("(?i)(the )?(whole )?(expression|term|program|function) :: ", "it :: ");
        Tokens typing = Tokens.of(tokens.line(), plain);
        int colon = typing.hasType();
        return colon > 0
                        && termStart(
                                        typing.without(BACKTICK),
                                        typing.without(BACKTICK).hasType())
                                >= 0
                ? typing
                : tokens;
    }

    /** Works from the right, because a term may hold colons and English words, and a type holds neither. */
    private void typings(Tokens quoted) {
        Tokens tokens = isTyping(quoted) ? quoted : unquoted(quoted);
        List<Integer> colons = tokens.outermost(i -> tokens.is(i, COLON, COLONS));
        for (int i = colons.size() - 1; i >= 0; i--) {
            int colon = colons.get(i);
            int end = formulaEnd(tokens, colon + 1, true);
            Tokens type = tokens.slice(colon + 1, end).unpunctuated();
            int start = termStart(tokens, colon);
            boolean label = tokens.gap(colon) == 0 && tokens.type(colon) == COLON;
            if (start < 0 && !label && !Words.isPlain(tokens.text(0)) && !tokens.startsDefinition() && colon > 0) {
                start = 0;
            }
            boolean typeless = type.isEmpty()
                    || type.has(EQUALS, MAPS_TO, DEFINES)
                    || Sentence.saysIllTyped(tokens.from(colon + 1));
            if (start < 0 && !typeless && isNickname(tokens, colon) && type.has(ARROW) && end == tokens.size()) {
                fragments(tokens.slice(0, colon - 1), false);
                claims.add(new Claim.Answer(type, false));
                return;
            }
            if (start >= 0 && !typeless) {
                typings(tokens.slice(0, start));
                claims.add(new Claim.Typing(tokens.slice(start, colon), type));
                fragments(tokens.from(end), true);
                return;
            }
            if (start >= 0 && (!label || Sentence.saysIllTyped(tokens.from(colon + 1)))) {
                if (colon + 1 == tokens.size()) {
                    throw new Unreadable(tokens.line(), "Expected a type after " + English.code(tokens.text()) + ".");
                }
                fragments(tokens.from(colon + 1), false);
                return;
            }
        }
        fragments(tokens, false);
    }

    /** The name in "so twice : t", which the student has given to a program that has none. */
    private boolean isNickname(Tokens tokens, int colon) {
        String name = tokens.text(colon - 1);
        return tokens.is(colon, COLON)
                && tokens.gap(colon) > 0
                && Words.isPlain(name)
                && !Words.isCommon(name)
                && Character.isLowerCase(name.charAt(0))
                && (colon == 1 || Words.isCommon(tokens.text(colon - 2)))
                && !vocabulary.hasWordsOf(tokens.slice(colon - 1, colon));
    }

    /** Where the longest term that ends before a colon starts, or -1. */
    private int termStart(Tokens tokens, int colon) {
        for (int start = 0; start < colon; start++) {
            boolean boundary = start == 0
                    || tokens.is(start - 1, COMMA, SEMICOLON, COLON, IMPLIES)
                    || (tokens.is(start - 1, DOT) && Words.isPlain(tokens.text(start - 2)))
                    || tokens.gap(start) >= Tokens.WIDE
                    || (Words.isPlain(tokens.text(start - 1))
                            && (!vocabulary.hasWordsOf(tokens.slice(0, start))
                                    || Words.isCommon(tokens.text(start - 1))));
            if (boundary && vocabulary.isTerm(tokens.slice(start, colon))) {
                return start;
            }
        }
        return -1;
    }

    /** Code that a sentence quotes claims nothing. */
    private Tokens unquoted(Tokens tokens) {
        int open = tokens.find(i -> tokens.type(i) == BACKTICK);
        if (open < 0 || isInfix(tokens, open)) {
            return tokens;
        }
        Tokens rest = tokens.from(open + 1);
        int close = rest.find(i -> rest.type(i) == BACKTICK);
        Tokens quoted = close < 0 ? rest : rest.slice(0, close);
        boolean code = vocabulary.hasWordsOf(quoted) && !rest.is(close + 1, COLON, COLONS);
        Tokens inside = code ? Tokens.of(tokens.line(), " code") : quoted.spaced();
        return tokens.slice(0, open).then(inside).then(close < 0 ? rest.slice(0, 0) : unquoted(rest.from(close + 1)));
    }

    /** Whether a backtick is Haskell's own, as in a section of div. */
    private static boolean isInfix(Tokens tokens, int open) {
        return tokens.is(open + 2, BACKTICK)
                && (tokens.is(open - 1, OPEN) || tokens.is(open + 3, CLOSE))
                && tokens.has(COLONS);
    }

    private boolean isWord(Tokens tokens, int index) {
        String text = tokens.text(index);
        if (tokens.is(index, OPEN, OPEN_SQUARE)
                && tokens.closing(index) > 0
                && !tokens.is(index - 1, ARROW, EQUALS, STAR, MAPS_TO, DEFINES, COLON, COLONS)) {
            Tokens inside = tokens.slice(index + 1, tokens.closing(index));
            return isWord(inside, 0) || (inside.is(0, NUMBER, DASHES) && !inside.has(SLASH));
        }
        boolean operand = tokens.is(index - 1, ARROW, STAR, MAPS_TO, DEFINES, EQUALS, COLONS)
                || tokens.is(index + 1, ARROW, STAR, MAPS_TO, DEFINES, EQUALS);
        boolean typeInSentence =
                text.matches("result|list|option|unit|string|ref|array") && !operand && !tokens.endsAtom(index - 1);
        boolean afterWord = text.matches("result|list|option") && index > 0 && Words.isCommon(tokens.text(index - 1));
        return tokens.type(index) == NAME
                && Words.isPlain(text)
                && (Words.isCommon(text)
                        || afterWord
                        || (typeInSentence && text.equals("result"))
                        || !(types.isKnown(text) || operand || isDeclared(tokens, index)));
    }

    /** A type of the program that is no longer in scope, or an argument such as the msg of {@code List msg}. */
    private boolean isDeclared(Tokens tokens, int index) {
        int head = index - 1;
        while (head >= 0
                && tokens.gap(head + 1) < Tokens.WIDE
                && tokens.is(head, NAME)
                && types.arguments(tokens.text(head)) == 0) {
            head--;
        }
        return tokens.gap(head + 1) < Tokens.WIDE
                && (tokens.is(head, FORALL) || types.arguments(tokens.text(head)) >= index - head);
    }

    /** Where the formula that starts at an index ends. */
    private int formulaEnd(Tokens tokens, int start, boolean oneType) {
        boolean quantifying = false;
        for (int i = start; i < tokens.size(); i = Math.max(i, tokens.closing(i)) + 1) {
            boolean dot = tokens.is(i, DOT)
                    && !quantifying
                    && tokens.gap(i) == 0
                    && i > start
                    && !tokens.text(i - 1).startsWith("'");
            boolean comma = tokens.is(i, COMMA, SEMICOLON)
                    && !quantifying
                    && (oneType || isWord(tokens, i + 1) || isSetName(tokens, i + 1));
            boolean gives = tokens.is(i, IMPLIES) && !types.isContext(tokens.slice(start, i));
            boolean next = i > start
                    && (tokens.startsColumn(i)
                            || isSetName(tokens, i)
                            || (tokens.gap(i) >= Tokens.WIDE
                                    && tokens.is(i, ARROW, BAR, OTHER)
                                    && tokens.gap(i + 1) >= Tokens.WIDE));
            if (dot
                    || comma
                    || gives
                    || next
                    || isWord(tokens, i)
                    || tokens.is(i, COLON, COLONS, BAR)
                    || tokens.text(i).matches("[∴✓✔✗✘!⊥]")) {
                return i;
            }
            quantifying = tokens.is(i, FORALL) || (quantifying && !tokens.is(i, DOT));
        }
        return tokens.size();
    }

    /** Whether {@code U =} or {@code S:} starts here. {@code S = T -> U} is an equation between types. */
    private boolean isSetName(Tokens tokens, int index) {
        if (!tokens.is(index, NAME)
                || !tokens.is(index + 1, EQUALS, DEFINES, COLON)
                || types.isVariable(tokens.text(index))) {
            return false;
        }
        Tokens value = tokens.slice(index + 2, Math.max(tokens.closing(index + 2) + 1, index + 3));
        boolean set = value.is(0, OPEN_BRACE, OPEN_SQUARE)
                && value.has(EQUALS, MAPS_TO, DEFINES, SLASH)
                && !tokens.is(index + 1, COLON);
        return set
                || (tokens.text(index).matches(SET_NAME)
                        && (value.is(0, EMPTY, OPEN_BRACE, DOT, HOLE)
                                || value.text().matches("\\[.*/.*|\\[ ?]|" + SET_NAME + "[0-9']|id|empty")
                                || hasSecondRelation(tokens.from(index + 2))));
    }

    private static boolean hasSecondRelation(Tokens rest) {
        int relation = rest.find(i -> rest.is(i, EQUALS, MAPS_TO, DEFINES));
        return relation >= 0
                && rest.slice(0, relation)
                        .outermost(i -> rest.is(i, COMMA) || rest.startsColumn(i))
                        .isEmpty();
    }

    private void fragments(Tokens tokens, boolean inComment) {
        boolean aside =
                inComment || (isWord(tokens, 0) && Sentence.words(tokens).split(" ", -1).length > LABEL_WORDS + 2);
        for (int i = 0; i < tokens.size(); ) {
            String name = isSetName(tokens, i) ? tokens.text(i) : "";
            int start = name.isEmpty() ? i : i + 2;
            int end = formulaEnd(tokens, start, false);
            if (end > start) {
                formula(name, tokens.slice(start, end).unpunctuated(), tokens.from(end), aside);
            } else if (tokens.is(i, OPEN, OPEN_SQUARE)) {
                end = tokens.closing(i) + 1;
                fragments(tokens.slice(i + 1, end - 1), true);
            } else if (tokens.is(i, NAME)) {
                words.append(tokens.lowerCase(i)).append(' ');
            }
            i = Math.max(end, i + 1);
        }
    }

    private void formula(String name, Tokens quoted, Tokens rest, boolean aside) {
        Tokens formula = quoted.from(
                quoted.is(0, COMMA, SEMICOLON, ARROW, EQUALS) || (quoted.text(0).equals("-") && quoted.gap(1) > 0)
                        ? 1
                        : 0);
        String before = words.toString();
        String after = before.substring(before.lastIndexOf(' ', before.length() - 2) + 1)
                .strip();
        List<Integer> equals = formula.outermost(i -> formula.is(i, EQUALS));
        boolean relation =
                formula.has(EQUALS, MAPS_TO, DEFINES, SLASH) || (types.isContext(formula) && !formula.has(IMPLIES));
        if (formula.isEmpty() || formula.has(UNEQUAL, MEMBER)) {
            return;
        } else if (name.isEmpty() && !equals.isEmpty() && isSubstituted(formula, equals.get(0))) {
            claims.add(new Claim.Answer(formula.from(equals.get(equals.size() - 1) + 1), aside));
        } else if (relation
                || !name.isEmpty()
                || (after.matches("left|remaining|rest|unifier|mgu") && formula.is(0, EMPTY, OPEN_BRACE))) {
            claims.add(new Claim.Members(name, formula, after, aside));
        } else if (after.equals("write") && rest.lowerCase(0).equals("for")) {
            Tokens binding =
                    rest.slice(1, 2).then(Tokens.of(formula.line(), " ↦")).then(formula);
            claims.add(new Claim.Members("", binding, after, false));
        } else if (before.matches(".* (new|fresh) ((types?|unknowns?|variables?|names?) )+")) {
            Conditions.variables(formula).forEach(variable -> claims.add(new Claim.Fresh(variable)));
        } else if (isAnswer(before, formula, rest)) {
            claims.add(new Claim.Answer(formula, aside));
        } else if (Words.pattern(LOOSE_LEAD).matcher(before).matches()
                && formula.has(ARROW)
                && rest.find(i -> rest.is(i, NAME)) < 0
                && !formula.has(OTHER, NUMBER, PLUS, LAMBDA, EMPTY)) {
            claims.add(new Claim.Answer(formula, true));
        } else if (formula.has(HOLE) && before.isBlank()) {
            claims.add(new Claim.Members("", formula, after, false));
        } else if (before.isBlank() && rest.isEmpty() && !aside && formula.has(NAME)) {
            formula.checkBrackets();
        }
    }

    /** {@code S(τ) = …}, {@code [int/a] (a -> a) = …} and {@code τ = …} give the program's type. */
    private boolean isSubstituted(Tokens formula, int equals) {
        boolean applied = formula.text(0).matches(SET_NAME) && !types.isVariable(formula.text(0)) && equals > 1;
        boolean explicit = formula.is(0, OPEN_SQUARE, OPEN_BRACE)
                && formula.slice(0, formula.closing(0)).has(SLASH, MAPS_TO, DEFINES)
                && formula.closing(0) < equals - 1;
        boolean result = equals == 1
                && formula.text(0).matches("τ'?|(?i)tau|type|answer|result")
                && !types.isVariable(formula.text(0));
        return (applied && !formula.slice(2, equals - 1).text().equals("C")) || explicit || result;
    }

    private boolean isAnswer(String before, Tokens formula, Tokens rest) {
        boolean last = rest.find(i -> rest.is(i, NAME)) < 0
                || rest.is(0, OPEN, COMMA, DOT)
                || rest.lowerCase(0).matches("which|where|with|since|as|after|by");
        if (!last || !formula.startsAtom(0) || formula.has(OTHER, NUMBER, PLUS, LAMBDA, EMPTY)) {
            return false;
        }
        boolean typeLike = formula.has(ARROW, FORALL, STAR)
                || (types.isKnown(formula.text(formula.size() - 1)) && !types.isVariable(formula.text()));
        return before.isBlank()
                ? typeLike && claims.isEmpty() && rest.find(i -> rest.is(i, NAME)) < 0
                : Words.pattern(ANSWER_LEAD).matcher(before).matches()
                        && (typeLike
                                || !before.matches(".* (so|thus|hence|get|got|obtain|with|substitut\\w+) ")
                                || formula.gap(0) >= Tokens.WIDE);
    }
}
