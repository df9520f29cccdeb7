package typetrace.document;

import java.util.ArrayList;
import java.util.List;

/** A type, an equation or a judgement. */
public record Formula(List<Atom> atoms) implements Inline {
    public static final Formula EMPTY = new Formula(List.of());

    /** Joins atoms and formulas. A string holds spaces and marks, one to a character. */
    public static Formula of(Object... pieces) {
        List<Atom> atoms = new ArrayList<>();
        for (Object piece : pieces) {
            if (piece instanceof Atom atom) {
                atoms.add(atom);
            } else if (piece instanceof Formula formula) {
                atoms.addAll(formula.atoms);
            } else {
                String marks = (String) piece;
                for (int i = 0; i < marks.length(); i++) {
                    atoms.add(marks.charAt(i) == ' ' ? Atom.SPACE : new Atom.Mark(marks.substring(i, i + 1)));
                }
            }
        }
        return new Formula(List.copyOf(atoms));
    }

    public static Formula join(String separator, List<Formula> formulas) {
        List<Object> pieces = new ArrayList<>();
        for (Formula formula : formulas) {
            pieces.add(pieces.isEmpty() ? "" : separator);
            pieces.add(formula);
        }
        return of(pieces.toArray());
    }

    public boolean isEmpty() {
        return atoms.isEmpty();
    }

    public String plain() {
        StringBuilder text = new StringBuilder();
        for (Atom atom : atoms) {
            text.append(atom.text());
        }
        return text.toString();
    }
}
