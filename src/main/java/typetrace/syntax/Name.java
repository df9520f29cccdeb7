package typetrace.syntax;

/** A name where it is written. An operator's text has no parentheses. */
public record Name(String text, Span span) {

    public static boolean isOperator(String name) {
        int last = name.codePointBefore(name.length());
        return !Character.isLetterOrDigit(last) && "_')]".indexOf(last) < 0;
    }

    /** The name as it stands on its own: {@code map}, {@code (++)}. */
    public static String prefix(String name) {
        return isOperator(name) ? "(" + name + ")" : name;
    }
}
