package typetrace.render.latex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import typetrace.support.Resources;

/** The definitions of macros.tex. Each starts a line, and gives way to an earlier definition of the same name. */
final class Macros {
    private static final String PREFIX = "tt";

    private Macros() {}

    static String all() {
        return Resources.text("latex/macros.tex");
    }

    /** The definitions that a body needs, and those that they need in turn. */
    static String usedBy(String body) {
        List<String> definitions = definitions();
        Set<String> used = namesIn(body);
        int known;
        do {
            known = used.size();
            for (String definition : definitions) {
                if (used.contains(nameOf(definition))) {
                    used.addAll(namesIn(definition));
                }
            }
        } while (used.size() > known);
        definitions.removeIf(definition -> !used.contains(nameOf(definition)));
        return String.join("", definitions);
    }

    private static List<String> definitions() {
        List<String> definitions = new ArrayList<>();
        for (String line : all().split("\n", -1)) {
            if (line.startsWith(" ")) {
                definitions.add(definitions.remove(definitions.size() - 1) + line + "\n");
            } else if (!line.isEmpty()) {
                definitions.add(line + "\n");
            }
        }
        return definitions;
    }

    private static String nameOf(String definition) {
        return nameAt(definition, definition.indexOf(PREFIX));
    }

    private static Set<String> namesIn(String tex) {
        Set<String> names = new HashSet<>();
        for (int at = tex.indexOf(PREFIX); at >= 0; at = tex.indexOf(PREFIX, at + 1)) {
            if (at > 0 && (tex.charAt(at - 1) == '\\' || tex.charAt(at - 1) == '{')) {
                names.add(nameAt(tex, at));
            }
        }
        return names;
    }

    private static String nameAt(String tex, int start) {
        int end = start;
        while (end < tex.length() && Character.isLetter(tex.charAt(end))) {
            end++;
        }
        return tex.substring(start, end);
    }
}
