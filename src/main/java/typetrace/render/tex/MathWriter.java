package typetrace.render.tex;

import java.util.List;
import typetrace.document.Atom;
import typetrace.document.Formula;
import typetrace.render.tex.Glyph.Spacing;

/** Writes a formula as TeX math. A format says how it quotes the user's text, and which commands it may use. */
public abstract class MathWriter {

    protected abstract String code(String text);

    protected abstract String typeName(String text);

    protected abstract String word(String text);

    /** A variable whose name is more than a letter and a number. */
    protected abstract String longVariable(String text);

    protected abstract String blank(int width);

    /** The space of a type application, as in {@code Maybe a}. */
    protected abstract String thinSpace();

    /** A format may put a macro in place of the symbol's plain command. */
    protected String symbol(Atom.Symbol symbol, String command) {
        return command;
    }

    public final String write(Formula formula) {
        List<Atom> atoms = formula.atoms();
        // An operator that starts a line is spaced as one only if something stands before it.
        boolean continues = !atoms.isEmpty() && Atoms.spacing(atoms.get(0)) == Spacing.BIN;
        StringBuilder tex = new StringBuilder(continues ? "{}" : "");
        int depth = 0;
        for (int i = 0; i < atoms.size(); i++) {
            Atom atom = atoms.get(i);
            depth += Atoms.nesting(atom);
            append(tex, atom instanceof Atom.Space ? space(atoms, i, depth > 0) : atom(atom));
        }
        return tex.toString();
    }

    /** Commas between assumptions or constraints must look wider than the relations within them. */
    private String space(List<Atom> atoms, int index, boolean inBrackets) {
        boolean afterComma = index > 0 && Atoms.spacing(atoms.get(index - 1)) == Spacing.PUNCT;
        if (Atoms.isImplicit(atoms, index) || (afterComma && inBrackets && !separatesRelations(atoms, index))) {
            return " ";
        }
        return thinSpace();
    }

    private static boolean separatesRelations(List<Atom> atoms, int index) {
        return index + 3 < atoms.size()
                && Atoms.spacing(atoms.get(index + 3)) == Spacing.REL
                && !Atoms.spelling(atoms.get(index + 3)).equals("→");
    }

    private String atom(Atom atom) {
        String text = Atoms.flat(atom.text());
        if (atom instanceof Atom.Code) {
            return code(text);
        } else if (atom instanceof Atom.TypeName) {
            return typeName(text);
        } else if (atom instanceof Atom.Word) {
            return word(text);
        } else if (atom instanceof Atom.Variable variable) {
            Atom.Meta indexed = Atoms.indexed(variable);
            return indexed == null ? longVariable(text) : meta(indexed);
        } else if (atom instanceof Atom.Meta meta) {
            return meta(meta);
        } else if (atom instanceof Atom.Blank blank) {
            return blank(blank.width());
        } else if (atom instanceof Atom.Symbol symbol) {
            return symbol(symbol, sign(symbol));
        }
        return atom.equals(Atoms.GAP) ? "\\qquad" : sign(atom);
    }

    /** Gives a mark or a symbol the class that it was measured with. */
    private String sign(Atom atom) {
        String spelling = Atoms.spelling(atom);
        String command = Atoms.isWord(spelling) ? word(spelling) : marks(spelling);
        Glyph glyph = Atoms.soleGlyph(spelling);
        if (glyph != null && glyph.spacing() == Atoms.spacing(atom)) {
            return command;
        }
        return (Atoms.spacing(atom) == Spacing.REL ? "\\mathrel{" : "{") + command + "}";
    }

    private String meta(Atom.Meta meta) {
        String name = Atoms.isWord(meta.name()) ? "\\mathit{" + meta.name() + "}" : marks(meta.name());
        String index = meta.index();
        if (index.chars().allMatch(c -> c == '\'' || c == '′')) {
            return name + "'".repeat(index.length());
        }
        boolean simple = index.length() == 1 && Atoms.isAlphanumeric(index.charAt(0));
        return simple ? name + "_" + index : name + subscript(marks(index));
    }

    protected String subscript(String index) {
        return "_{" + index + "}";
    }

    private String marks(String text) {
        if (!Atoms.isMath(text)) {
            return code(text);
        }
        StringBuilder tex = new StringBuilder();
        text.codePoints().forEach(c -> {
            Glyph glyph = Glyph.of(c);
            append(tex, glyph == null ? String.valueOf((char) c) : glyph.command());
        });
        return tex.toString();
    }

    /** Keeps a letter from running into the name of a command before it. */
    private static void append(StringBuilder tex, String piece) {
        if (!piece.isEmpty() && Character.isLetter(piece.charAt(0))) {
            int start = tex.length();
            while (start > 0 && Character.isLetter(tex.charAt(start - 1))) {
                start--;
            }
            if (start > 0 && start < tex.length() && tex.charAt(start - 1) == '\\') {
                tex.append(' ');
            }
        }
        tex.append(piece);
    }
}
