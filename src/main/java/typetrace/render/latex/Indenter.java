package typetrace.render.latex;

/** LaTeX source under construction, indented by its nesting. */
final class Indenter {
    private final StringBuilder tex = new StringBuilder();
    private int level;

    void line(String lines) {
        for (String line : lines.split("\n", -1)) {
            tex.append("  ".repeat(level)).append(line).append('\n');
        }
    }

    void open(String line) {
        line(line);
        level++;
    }

    void close(String line) {
        level--;
        line(line);
    }

    void indented(Runnable writer) {
        level++;
        writer.run();
        level--;
    }

    @Override
    public String toString() {
        return tex.toString();
    }
}
