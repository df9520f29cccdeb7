package typetrace.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import typetrace.syntax.Expr;
import typetrace.syntax.Language;
import typetrace.syntax.Program;
import typetrace.syntax.Span;

/** Ways to turn a value of one type into a value of another. */
final class Conversions {
    /** The template, with {@code _} for the value, is worth trying if the conflict mentions all these types. */
    private record Conversion(String template, List<String> mentions) {}

    private Conversions() {}

    private static Conversion when(String mentions, String template) {
        return new Conversion(template, List.of(mentions.split(" ", -1)));
    }

    private static List<Conversion> of(Language language) {
        return switch (language) {
            case HASKELL ->
                List.of(
                        when("Int", "fromIntegral _"),
                        when("Integer", "fromIntegral _"),
                        when("IO", "return _"),
                        when("Maybe", "Just _"),
                        when("[]", "[_]"),
                        when("[] Char", "show _"));
            case OCAML ->
                List.of(
                        when("ref", "!_"),
                        when("unit ->", "_ ()"),
                        when("int float", "float_of_int _"),
                        when("int string", "string_of_int _"),
                        when("float string", "string_of_float _"),
                        when("option", "Some _"),
                        when("list", "[_]"));
            case ELM ->
                List.of(
                        when("Int Float", "toFloat _"),
                        when("String", "String.fromInt _"),
                        when("String Float", "String.fromFloat _"),
                        when("Maybe", "Just _"),
                        when("List", "[_]"));
        };
    }

    static List<Repair> of(Program program, Sites sites, Symptom symptom) {
        Quoter quoter = new Quoter(program.source());
        List<Repair> found = new ArrayList<>();
        for (Span span : symptom.blamed()) {
            Optional<Expr> site = sites.expressions.stream()
                    .filter(expression -> expression.span().equals(span))
                    .findFirst();
            if (site.isEmpty() || !quoter.isShort(span)) {
                continue;
            }
            respelt(site.get(), program.language(), symptom)
                    .ifPresent(text -> found.add(0, new Repair(span, text, "")));
            boolean argument = !quoter.isParenthesised(site.get())
                    && sites.expressions.stream()
                            .anyMatch(other -> other instanceof Expr.Apply call
                                    && call.argument().span().equals(span));
            for (Conversion conversion : of(program.language())) {
                if (conversion.mentions.stream().allMatch(symptom::mentions)) {
                    found.add(new Repair(span, converted(conversion.template, site.get(), argument, quoter), ""));
                }
            }
        }
        return found;
    }

    private static String converted(String template, Expr value, boolean argument, Quoter quoter) {
        int hole = template.startsWith("_") ? 0 : template.lastIndexOf('_');
        String text = template.substring(0, hole)
                + (template.equals("[_]") ? quoter.text(value.span()) : quoter.atom(value))
                + template.substring(hole + 1);
        return argument && template.contains(" ") ? "(" + text + ")" : text;
    }

    /** A literal is better written at the right type than converted to it. */
    private static Optional<String> respelt(Expr expression, Language language, Symptom symptom) {
        if (!(expression instanceof Expr.Literal literal)) {
            return Optional.empty();
        }
        String text = literal.text();
        return Optional.ofNullable(
                switch (literal.kind()) {
                    case INTEGER -> language == Language.OCAML && symptom.mentions("float") ? text + ".0" : null;
                    case CHAR -> '"' + text.substring(1, text.length() - 1) + '"';
                    case STRING -> text.length() == 3 ? "'" + text.charAt(1) + "'" : null;
                    default -> null;
                });
    }
}
