package typetrace.render.tex;

import java.util.ArrayList;
import java.util.List;
import typetrace.support.Resources;

/** Reads the built-in font tables: a row to a line, with spaces between its fields. */
final class Tables {
    private Tables() {}

    static List<String[]> read(String name) {
        List<String[]> rows = new ArrayList<>();
        for (String line : Resources.text("tex/" + name + ".txt").split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                rows.add(line.strip().split(" ", -1));
            }
        }
        return rows;
    }
}
