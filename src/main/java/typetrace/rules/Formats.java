package typetrace.rules;

import java.util.ArrayList;
import java.util.List;
import typetrace.course.RuleId;
import typetrace.support.English;
import typetrace.syntax.Expr;
import typetrace.syntax.Language;
import typetrace.syntax.Problem;
import typetrace.types.Builtins;
import typetrace.types.Type;

/** OCaml's {@code Printf.printf} and its kin, whose types are read from a literal format string. */
final class Formats {
    private Formats() {}

    static boolean takesFormat(Expr.Var function, Expressions site) {
        String name = function.name();
        if (site.language() != Language.OCAML || !name.endsWith("printf")) {
            return false;
        }
        boolean bare = site.namespace().opens("Printf") && !site.scope().isBound(name);
        return List.of("Printf.printf", "Printf.eprintf", "Printf.sprintf").contains(bare ? "Printf." + name : name);
    }

    static Term term(Expr.Var function, Expr.Apply call, Expressions site) {
        if (!(call.argument() instanceof Expr.Literal format) || format.kind() != Expr.Literal.Kind.STRING) {
            throw Problem.Kind.UNSUPPORTED.at(call.span(), "A format that is not a string literal is not supported.");
        }
        Builtins types = site.types();
        String text = format.text();
        List<Type> parameters = new ArrayList<>();
        for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
            for (at++; at < text.length() - 1 && "-+ #.0123456789*".indexOf(text.charAt(at)) >= 0; at++) {
                if (text.charAt(at) == '*') {
                    parameters.add(types.integer());
                }
            }
            switch (text.charAt(at)) {
                case 'd', 'i', 'u', 'x', 'X', 'o' -> parameters.add(types.integer());
                case 'f', 'F', 'e', 'E', 'g', 'G', 'h', 'H' -> parameters.add(types.floating());
                case 's', 'S' -> parameters.add(types.string());
                case 'c', 'C' -> parameters.add(types.character());
                case 'b', 'B' -> parameters.add(types.bool());
                case '%', '!', '@', ',' -> {}
                default ->
                    throw Problem.Kind.UNSUPPORTED.at(
                            format.span(),
                            "The conversion " + English.code("%" + text.charAt(at)) + " in a format is not supported.");
            }
        }
        Type result = function.name().endsWith("sprintf") ? types.string() : types.unit();
        return new Schema()
                .node(RuleId.FORMAT, Type.function(parameters, result), Phrase.of(call.span()), function.name());
    }
}
