package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.List;
import java.util.Optional;

/** Reads the lines of a run of {@code infer} and {@code unify}. */
final class Calls {
    private Calls() {}

    static Optional<List<Claim>> claims(Tokens tokens) {
        int end =
                tokens.find(i -> tokens.text(i).equals("with") || tokens.text(i).equals("in"));
        return switch (tokens.text(0)) {
            case "infer", "inferPoly" -> call(tokens.from(1));
            case "return" ->
                tokens.hasType() < 0 && tokens.size() > 1 && !Words.isCommon(tokens.text(1))
                        ? returned(tokens.from(1))
                        : Optional.empty();
            case "instantiate" -> tokens.is(1, FORALL) && end > 0 ? returned(tokens.slice(1, end)) : Optional.empty();
            case "generalise" ->
                end > 0 && tokens.text(end).equals("in") && !Words.isPlain(tokens.text(1))
                        ? returned(tokens.from(end + 1))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<List<Claim>> returned(Tokens type) {
        return Optional.of(List.of(new Claim.Returned(type)));
    }

    private static Optional<List<Claim>> call(Tokens arguments) {
        boolean named = arguments.is(0, ELLIPSIS, EMPTY) || arguments.text(0).matches("(Γ|Gamma|env|G)[0-9']*");
        int end = named ? 1 : arguments.is(0, OPEN_BRACE) ? arguments.closing(0) + 1 : 0;
        if (end == 0 || end == arguments.size()) {
            return Optional.empty();
        }
        Tokens rest = arguments.from(end);
        List<Integer> equals = rest.outermost(i -> rest.text(i).equals("="));
        int last = equals.isEmpty() ? rest.size() : equals.get(equals.size() - 1);
        return Optional.of(List.of(new Claim.Call(
                arguments.slice(0, end), rest.slice(0, last), equals.isEmpty() ? null : rest.from(last + 1))));
    }

    /** {@code unify a b …} or {@code unify(a, b) …} as {@code a = b …}. */
    static Optional<Tokens> unified(Tokens tokens) {
        Tokens equals = Tokens.of(tokens.line(), " =");
        int first = atomEnd(tokens, 1);
        Tokens inside = tokens.slice(2, first - 1);
        List<Integer> commas = inside.outermost(i -> inside.is(i, COMMA));
        if (tokens.is(1, OPEN) && tokens.gap(1) == 0 && commas.size() == 1 && !inside.has(EQUALS)) {
            Tokens rest = tokens.from(tokens.is(first, EQUALS) ? first + 1 : first);
            return Optional.of(inside.slice(0, commas.get(0))
                    .then(equals)
                    .then(inside.from(commas.get(0) + 1))
                    .then(Tokens.of(tokens.line(), " gives"))
                    .then(rest));
        }
        int from = tokens.lowerCase(first).matches("with|and") ? first + 1 : first;
        int second = atomEnd(tokens, from);
        boolean two = first > 1
                && second > from
                && (second == tokens.size() || tokens.gap(second) >= Tokens.WIDE)
                && !Words.isCommon(tokens.text(1))
                && !tokens.slice(0, second).has(EQUALS)
                && !tokens.lowerCase(second - 1).matches("constraints?|equations?");
        return two ? Optional.of(tokens.slice(1, first).then(equals).then(tokens.from(from))) : Optional.empty();
    }

    private static int atomEnd(Tokens tokens, int start) {
        return tokens.nesting(start) > 0
                ? Math.max(tokens.closing(start) + 1, start)
                : tokens.is(start, NAME, QUALIFIED, HOLE) ? start + 1 : start;
    }
}
