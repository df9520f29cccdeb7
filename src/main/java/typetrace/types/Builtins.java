package typetrace.types;

import java.util.List;
import typetrace.syntax.Language;

/** The types that the rules themselves mention, as each language names them. */
public record Builtins(
        Type integer, Type floating, Type bool, Type character, Type string, Type unit, String listName) {
    public static final String NUMBER = "number";
    public static final String COMPARABLE = "comparable";
    public static final String APPENDABLE = "appendable";
    public static final String COMPAPPEND = "compappend";

    public static Builtins of(Language language) {
        return switch (language) {
            case HASKELL ->
                new Builtins(
                        Type.con("Int"),
                        Type.con("Double"),
                        Type.con("Bool"),
                        Type.con("Char"),
                        Type.con("[]", Type.con("Char")),
                        Type.con("()"),
                        "[]");
            case OCAML ->
                new Builtins(
                        Type.con("int"),
                        Type.con("float"),
                        Type.con("bool"),
                        Type.con("char"),
                        Type.con("string"),
                        Type.con("unit"),
                        "list");
            case ELM ->
                new Builtins(
                        Type.con("Int"),
                        Type.con("Float"),
                        Type.con("Bool"),
                        Type.con("Char"),
                        Type.con("String"),
                        Type.con("()"),
                        "List");
        };
    }

    public Type list(Type element) {
        return Type.con(listName, element);
    }

    /** The classes that Elm reads from the name of a type variable, such as {@code number1}. */
    public static List<String> elmClasses(String variable) {
        for (String className : List.of(NUMBER, COMPARABLE, APPENDABLE)) {
            if (variable.startsWith(className)) {
                return List.of(className);
            }
        }
        return variable.startsWith(COMPAPPEND) ? List.of(COMPARABLE, APPENDABLE) : List.of();
    }
}
