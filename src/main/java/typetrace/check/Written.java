package typetrace.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import typetrace.check.read.Assumptions;
import typetrace.check.read.Facts;
import typetrace.check.read.Judgement;
import typetrace.check.read.Line;
import typetrace.check.read.Tokens;
import typetrace.check.read.Wording;
import typetrace.types.Scheme;
import typetrace.types.Type;

/** A node of the student's tree, with its formulas read. A type that is left out is an unknown. */
final class Written {
    final Judgement source;
    final Phrasing term;
    final Assumptions context;
    final Scheme type;
    final Facts constraints;
    final @Nullable Written parent;
    final List<Written> premises = new ArrayList<>();

    /** What stands above the bar without being a judgement. */
    final List<Tokens> conditions = new ArrayList<>();

    /** Throws {@link Unreadable} for the first line that cannot be read. */
    Written(Line line, @Nullable Written parent, Desk desk) {
        this.source = Judgement.of(line);
        this.parent = parent;
        this.term = desk.phrasing(source.term());
        this.context = source.context() == null
                ? Assumptions.UNWRITTEN
                : desk.notation().context(source.context());
        this.type = source.hasType() ? desk.notation().scheme(source.requireType()) : Scheme.mono(desk.unknown());
        this.constraints = source.constraints() == null
                ? source.hasType() ? Facts.NONE : Facts.UNWRITTEN
                : desk.notation().facts(source.constraints());
        if (!source.notes().isEmpty()) {
            conditions.add(source.notes());
        }
        for (Line premise : line.premises()) {
            if (Judgement.isPremise(premise)) {
                premises.add(new Written(premise, this, desk));
            } else {
                conditions.add(premise.tokens());
            }
        }
    }

    int line() {
        return source.line();
    }

    Stream<Written> all() {
        List<Written> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).premises);
        }
        return all.stream();
    }

    boolean hasBlank() {
        return source.hasBlank() || !source.hasType();
    }

    /** The scheme that the context gives a name. A later entry hides an earlier one. */
    Optional<Scheme> assumes(String name) {
        return context.entries().stream()
                .filter(entry -> entry.name().equals(name))
                .map(Assumptions.Entry::scheme)
                .reduce((earlier, later) -> later);
    }

    boolean isUseOf(String name) {
        return term.asTerm().equals(Wording.of(name));
    }

    /** Whether the line below repeats this one's type, which is then unlikely to be a slip of the pen. */
    boolean isConfirmed() {
        List<Type> below = new ArrayList<>();
        if (parent != null) {
            parent.type.type().visit(below::add);
            parent.constraints
                    .constraints()
                    .forEach(constraint -> constraint.map(side -> {
                        side.visit(below::add);
                        return side;
                    }));
        }
        return below.contains(type.type());
    }
}
