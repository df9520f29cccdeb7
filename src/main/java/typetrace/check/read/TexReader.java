package typetrace.check.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import typetrace.check.read.TexInput.Piece;

/** Reads LaTeX source. The macros that one piece of a submission defines hold in those that follow. */
final class TexReader {
    private final TexMacros macros = new TexMacros();

    List<Line> document(List<Line> source) {
        return read(source, TexText.Mode.TEXT);
    }

    List<Line> math(List<Line> source) {
        return read(source, TexText.Mode.MATH);
    }

    private List<Line> read(List<Line> source, TexText.Mode mode) {
        List<Line> lines = TexText.read(TexInput.pieces(source), mode, macros);
        return TexProofs.labelled(lines.stream().map(TexText::withoutTabs).toList());
    }

    String formula(Line source) {
        return TexText.formula(TexInput.pieces(List.of(source)), macros).text();
    }

    /** Reads the commands that a student sprinkles over plain text. Braces and unknown commands, such as {@code \x}, stay. */
    Line amidText(Line line) {
        String text = line.text();
        if (!text.contains("\\") && !text.contains("_{")) {
            return line;
        }
        List<Piece> pieces = TexInput.pieces(List.of(line));
        if (text.contains("$") && text.contains("\\vdash")) {
            return line.withText(" ".repeat(line.indent()) + formula(line));
        }
        StringBuilder plain = new StringBuilder();
        boolean inString = false;
        boolean symbols = false;
        for (TexInput input = new TexInput(pieces); input.hasNext(); ) {
            Piece piece = input.next();
            inString ^= piece.is("\"");
            String symbol = inString ? null : symbol(piece, input);
            symbols |= symbol != null;
            plain.append(symbol == null ? piece.text() : symbol);
        }
        String spaced = symbols ? plain.toString().replaceAll("\\\\[,;: ]", " ") : text;
        return line.withText(spaced.replaceAll("_\\{(\\w+)\\}", "_$1"));
    }

    private @Nullable String symbol(Piece piece, TexInput input) {
        if (TexText.isFont(piece.text()) && input.touches("{")) {
            return TexText.formula(input.argument(), macros).text();
        }
        // These are lambdas in Haskell and Elm.
        boolean lambda =
                (piece.is("\\_") || piece.is("\\{") || piece.is("\\}")) ? !isEscape(piece, input) : input.sees("-");
        String symbol = TexMacros.symbol(piece.text());
        return lambda && symbol != null && !Character.isLetter(symbol.charAt(0)) && !piece.is("\\dashv")
                ? null
                : symbol;
    }

    private static boolean isEscape(Piece piece, TexInput input) {
        return piece.is("\\}") || (piece.is("\\{") && input.holds("\\}"));
    }
}
