package typetrace.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import typetrace.course.Style;
import typetrace.syntax.Binding;
import typetrace.syntax.Clause;
import typetrace.syntax.Expr;
import typetrace.syntax.Form;
import typetrace.syntax.Language;
import typetrace.syntax.Pattern;

/** Writes a sketch in one language, as that language's own users would. */
final class Dialect {
    private static final int LINE = 56;
    private static final int OPEN = 0;
    private static final int ITEM = 1;
    private static final int CALL = 10;
    private static final int ATOM = 11;

    /** Haskell's words in OCaml and Elm. An empty one has no counterpart of the same type. */
    private static final String[][] WORDS = {
        {"True", "true", "True"},
        {"False", "false", "False"},
        {"Just", "Some", "Just"},
        {"Nothing", "None", "Nothing"},
        {"==", "=", "=="},
        {":", "::", "::"},
        {"++", "@", "++"},
        {"fst", "fst", "Tuple.first"},
        {"snd", "snd", "Tuple.second"},
        {"length", "List.length", "List.length"},
        {"map", "List.map", "List.map"},
        {"filter", "List.filter", "List.filter"},
        {"reverse", "List.rev", "List.reverse"},
        {"concat", "List.concat", "List.concat"},
        {"all", "List.for_all", "List.all"},
        {"zip", "List.combine", ""},
        {"head", "List.hd", ""},
        {"tail", "List.tl", ""},
        {"null", "", "List.isEmpty"},
        {"take", "", "List.take"},
        {"l", "l", "list"}
    };

    private final Sketch sketch;
    private final Language language;

    /** The notes of two styles type lambda terms, and those of the others type definitions. */
    private final boolean lambdas;

    private boolean translatable = true;

    private Dialect(Sketch sketch, Language language, Style style) {
        this.sketch = sketch;
        this.language = language;
        this.lambdas = style == Style.CONSTRAINTS || style == Style.ALGORITHM;
    }

    /** The program, unless the language lacks one of its functions. */
    static Optional<String> write(Sketch sketch, Language language, Style style) {
        Dialect dialect = new Dialect(sketch, language, style);
        String program = dialect.program();
        return dialect.translatable ? Optional.of(program) : Optional.empty();
    }

    private String program() {
        List<String> parameters = new ArrayList<>(sketch.parameters());
        parameters.addAll(patterns(sketch.clause().patterns()));
        Expr body = sketch.clause().body();
        if (body instanceof Expr.Case match && language == Language.HASKELL && !lambdas && sketch.uses("l") == 1) {
            return equations(match, parameters);
        }
        List<String> lines = lines(body);
        if (lambdas && !sketch.isRecursive() && (lines.size() == 1 || language == Language.OCAML)) {
            return parameters.isEmpty() ? String.join("\n", lines) : hang(lambda(parameters), lines);
        }
        String keyword = language != Language.OCAML ? "" : sketch.isRecursive() ? "let rec " : "let ";
        return hang(keyword + words(sketch.name(), parameters) + " =", lines);
    }

    private String equations(Expr.Case match, List<String> parameters) {
        List<String> equations = new ArrayList<>();
        for (Clause arm : match.arms()) {
            String pattern = pattern(arm.patterns().get(0));
            List<String> own = new ArrayList<>(parameters);
            own.set(own.indexOf("l"), pattern.contains(" ") ? "(" + pattern + ")" : pattern);
            equations.add(hang(words(sketch.name(), own) + " =", List.of(expression(arm.body(), OPEN))));
        }
        return String.join("\n", equations);
    }

    private static String hang(String head, List<String> lines) {
        boolean fits = lines.size() == 1 && head.length() + lines.get(0).length() < LINE + 16;
        return head + (fits ? " " : "\n  ") + String.join("\n  ", lines);
    }

    private List<String> lines(Expr body) {
        List<String> lines = new ArrayList<>();
        if (body instanceof Expr.Case match) {
            String scrutinee = expression(match.scrutinee(), OPEN);
            boolean ocaml = language == Language.OCAML;
            lines.add(ocaml ? "match " + scrutinee + " with" : "case " + scrutinee + " of");
            for (Clause arm : match.arms()) {
                lines.add(
                        (ocaml ? "| " : "  ") + pattern(arm.patterns().get(0)) + " -> " + expression(arm.body(), OPEN));
            }
            return lines;
        }
        Expr rest = body;
        if (expression(body, OPEN).length() > LINE - 16) {
            for (; rest instanceof Expr.Let let; rest = let.body()) {
                lines.add(let(let));
            }
        }
        String last = expression(rest, OPEN);
        if (last.length() > LINE && rest instanceof Expr.Construct choice && choice.form() == Form.IF) {
            lines.addAll(conditional(choice.parts()));
        } else {
            lines.add(last);
        }
        return lines;
    }

    /** {@code place} is the least precedence that can stand here without parentheses. */
    private String expression(Expr expr, int place) {
        if (expr instanceof Expr.Var variable) {
            return variable.name().equals(sketch.name())
                    ? words(sketch.name(), sketch.parameters())
                    : word(sketch.variable(variable.name()).orElse(variable.name()));
        } else if (expr instanceof Expr.Con constructor) {
            return word(constructor.name());
        } else if (expr instanceof Expr.Literal literal) {
            return literal.text();
        } else if (expr instanceof Expr.Apply apply) {
            return enclose(expression(apply.function(), CALL) + " " + expression(apply.argument(), ATOM), CALL, place);
        } else if (expr instanceof Expr.Infix infix) {
            return infix(infix, place);
        } else if (expr instanceof Expr.Lambda lambda) {
            return enclose(lambda(patterns(lambda.parameters())) + " " + expression(lambda.body(), OPEN), OPEN, place);
        } else if (expr instanceof Expr.Let let) {
            return enclose(let(let) + " " + expression(let.body(), OPEN), OPEN, place);
        }
        Expr.Construct construct = (Expr.Construct) expr;
        if (construct.form() == Form.IF) {
            return enclose(String.join(" ", conditional(construct.parts())), OPEN, place);
        }
        List<String> items =
                construct.parts().stream().map(part -> expression(part, ITEM)).toList();
        return construct.form() == Form.TUPLE
                ? "(" + String.join(", ", items) + ")"
                : "[" + String.join(language == Language.OCAML ? "; " : ", ", items) + "]";
    }

    private List<String> conditional(List<Expr> parts) {
        return List.of(
                "if " + expression(parts.get(0), ITEM) + " then " + expression(parts.get(1), ITEM),
                "else " + expression(parts.get(2), OPEN));
    }

    /** Two operators of one level get parentheses, since the languages do not agree on all of them. */
    private String infix(Expr.Infix infix, int place) {
        String operator = operator(infix);
        int level = switch (operator) {
            case "&&", "||" -> 3;
            case "==", "<", ">" -> 4;
            case ":", "++" -> 5;
            case "+", "-" -> 6;
            default -> 7;
        };
        boolean chain =
                infix.right() instanceof Expr.Infix right && operator(right).equals(operator) && level == 5;
        String text = expression(infix.left(), level + 1) + " " + word(operator) + " "
                + expression(infix.right(), chain ? level : level + 1);
        return enclose(text, level, place);
    }

    private static String operator(Expr.Infix infix) {
        return infix.operator() instanceof Expr.Con con ? con.name() : ((Expr.Var) infix.operator()).name();
    }

    private String let(Expr.Let let) {
        Binding.Named binding = Sketch.only(let.bindings());
        Expr value = binding.clauses().get(0).body();
        List<String> parameters = List.of();
        if (!lambdas && value instanceof Expr.Lambda lambda) {
            parameters = patterns(lambda.parameters());
            value = lambda.body();
        }
        return "let " + words(binding.name().text(), parameters) + " = " + expression(value, OPEN) + " in";
    }

    private String lambda(List<String> parameters) {
        return language == Language.OCAML
                ? "fun " + String.join(" -> fun ", parameters) + " ->"
                : "\\" + String.join(" ", parameters) + " ->";
    }

    private List<String> patterns(List<Pattern> patterns) {
        return patterns.stream().map(this::pattern).toList();
    }

    /** A variable, {@code []}, or {@code x : xs}. */
    private String pattern(Pattern pattern) {
        if (pattern instanceof Pattern.Var variable) {
            return sketch.uses(variable.name()) == 0 ? "_" : word(variable.name());
        }
        return pattern.parts().isEmpty() ? "[]" : String.join(" " + word(":") + " ", patterns(pattern.parts()));
    }

    private String word(String haskell) {
        for (String[] row : WORDS) {
            if (row[0].equals(haskell)) {
                String word = language == Language.HASKELL ? haskell : row[language == Language.OCAML ? 1 : 2];
                translatable &= !word.isEmpty();
                return word;
            }
        }
        return haskell;
    }

    private static String words(String first, List<String> rest) {
        return rest.isEmpty() ? first : first + " " + String.join(" ", rest);
    }

    private static String enclose(String text, int level, int place) {
        return level < place ? "(" + text + ")" : text;
    }
}
