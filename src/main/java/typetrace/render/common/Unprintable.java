package typetrace.render.common;

import java.util.Locale;

/** The characters that no format shows as they are, since they steer a terminal or reorder the text around them. */
public final class Unprintable {
    private Unprintable() {}

    public static boolean is(int c) {
        return c < 0x20
                || (0x7F <= c && c <= 0x9F)
                || c == 0x61C
                || c == 0x200E
                || c == 0x200F
                || (0x2028 <= c && c <= 0x202E)
                || (0x2066 <= c && c <= 0x2069)
                || (0xD800 <= c && c <= 0xDFFF);
    }

    /** The code point as OCaml and Elm escape it: a backslash, a u, and hexadecimal digits in braces. */
    public static String escape(int codePoint) {
        String digits = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
        return "\\u{" + "0".repeat(Math.max(0, 4 - digits.length())) + digits + "}";
    }

    /** The text with tabs and line breaks kept, and every other unprintable character escaped. */
    public static String escapeAll(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (is(c) && c != '\t' && c != '\n') {
                shown.append(escape(c));
            } else {
                shown.appendCodePoint(c);
            }
        }
        return shown.toString();
    }
}
