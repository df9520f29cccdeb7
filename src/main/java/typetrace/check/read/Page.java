package typetrace.check.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import typetrace.syntax.Source;

/** Takes the markup off a submission, be it text, Markdown or LaTeX, and leaves lines of plain notation. */
public final class Page {
    private static final List<String> TEX_STARTS = List.of(
            "\\begin{",
            "\\documentclass",
            "\\Axiom",
            "\\AXC",
            "\\infer",
            "\\hypo",
            "\\frac",
            "\\dfrac",
            "\\cfrac",
            "\\newcommand",
            "\\providecommand",
            "\\[",
            "$$");
    private static final String TYPESET = "\u00A0\u2007\u2009\u202F\u2002\u2003−–‐‑‘’′´ʼ“”∣";
    private static final String TYPED = "      ----'''''\"\"|";
    private static final int TAB_STOP = 8;
    private static final String FUNCTION_VALUE = " = <fun>";

    private Page() {}

    public static List<Line> lines(Source work) {
        List<Line> lines = new ArrayList<>();
        for (int number = 1; number <= work.lineCount(); number++) {
            lines.add(new Line(number, typed(work.text(work.lineSpan(number)))));
        }
        String name = work.name().toLowerCase(Locale.ROOT);
        if (name.endsWith(".md") || name.endsWith(".markdown") || lines.stream().anyMatch(Markdown::isFence)) {
            return Markdown.lines(lines);
        }
        return name.endsWith(".tex") ? new TexReader().document(lines) : unmarked(lines, new TexReader());
    }

    /** Reads lines that may be text or LaTeX. */
    static List<Line> unmarked(List<Line> lines, TexReader tex) {
        if (lines.stream().anyMatch(Page::startsTex)) {
            return tex.document(lines);
        }
        List<Line> plain = new ArrayList<>();
        for (Line line : lines) {
            String rest = continuation(line.text());
            Line before = plain.isEmpty() ? null : plain.get(plain.size() - 1);
            if (before != null && !before.isBlank() && !rest.isBlank() && continues(before, line, rest)) {
                plain.set(plain.size() - 1, before.withText(before.text() + rest));
            } else {
                plain.add(line);
            }
        }
        plain.replaceAll(tex::amidText);
        return plain;
    }

    static boolean startsTex(Line line) {
        String text = line.text().stripLeading();
        int from = text.startsWith("$\\") ? 1 : 0;
        return TEX_STARTS.stream().anyMatch(start -> text.startsWith(start, from)) && !isLambda(text);
    }

    /** Haskell's {@code \[x] -> x} starts as displayed math does. */
    private static boolean isLambda(String text) {
        return text.startsWith("\\[") && text.contains("] ->") && !text.contains("\\]");
    }

    /** A term whose start is left out begins with the same mark. It is not set in, or else has a type of its own. */
    private static boolean continues(Line before, Line line, String rest) {
        if (hasTurnstile(before.text())) {
            return !hasTurnstile(rest) || rest.startsWith(" |> ");
        }
        Tokens above = before.tokens();
        boolean bothTyped = above.hasType() > 0
                && Tokens.of(0, rest).hasType() > 0
                && !before.text().endsWith(",")
                && !before.text().endsWith(";")
                && Words.isPlain(above.text(Numbering.end(above)))
                && above.hasWord("rule");
        boolean guard = line.text().matches(" *\\| (…|\\.\\.\\.) (=|->) .*")
                && !before.text().matches(" *[|+`].*");
        return !guard
                && line.text().length() - rest.length()
                        > before.indent() + "...".length() - (line.text().contains("…") ? 2 : 0)
                && !bothTyped;
    }

    private static boolean hasTurnstile(String text) {
        return Judgement.turnstile(Tokens.of(0, text)) >= 0 || text.contains("\\vdash");
    }

    /** What follows the mark with which typetrace continues a long line, or nothing if there is no such mark. */
    private static String continuation(String text) {
        int start = 0;
        while (start < text.length() && " │|".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        return text.startsWith("…", start)
                ? text.substring(start + 1)
                : text.startsWith("...", start) ? text.substring(start + 3) : "";
    }

    /** Undoes what a word processor does to typed text. String literals stay as they are. */
    private static String typed(String text) {
        StringBuilder typed = new StringBuilder();
        boolean inString = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int typeset = inString ? -1 : TYPESET.indexOf(c);
            if (c == '\t') {
                typed.append(" ".repeat(TAB_STOP - typed.length() % TAB_STOP));
            } else if (c != '\u200B' && c != '\uFEFF') {
                typed.append(typeset < 0 ? c : TYPED.charAt(typeset));
            }
            inString ^= c == '"' && (i == 0 || "\\'".indexOf(text.charAt(i - 1)) < 0);
        }
        String line = typed.toString().stripTrailing();
        // OCaml's toplevel prints this after a function's type.
        return line.endsWith(FUNCTION_VALUE) ? line.substring(0, line.length() - FUNCTION_VALUE.length()) : line;
    }
}
