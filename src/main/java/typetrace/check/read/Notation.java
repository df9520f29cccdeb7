package typetrace.check.read;

import static typetrace.grammar.HomeworkLexer.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import typetrace.grammar.HomeworkParser;
import typetrace.grammar.HomeworkParser.ContextContext;
import typetrace.grammar.HomeworkParser.ContextPartContext;
import typetrace.grammar.HomeworkParser.MemberContext;
import typetrace.grammar.HomeworkParser.SetContext;
import typetrace.grammar.HomeworkParser.TypeContext;
import typetrace.rules.Supply;
import typetrace.scope.Namespace;
import typetrace.support.English;
import typetrace.syntax.Limits;
import typetrace.types.Constraint;
import typetrace.types.Constraint.Equation;
import typetrace.types.Scheme;
import typetrace.types.Type;

/** Gives the formulas of one derivation their meaning. Within it, a name always stands for the same variable. */
public final class Notation {
    private final WrittenTypes types;
    private final Abbreviations abbreviations;
    private final int tree;
    private final Map<String, Assumptions> contexts = new HashMap<>();
    private final Map<String, Facts> sets = new HashMap<>();

    /** {@code tree} is the index, among the lines that the abbreviations are from, of the derivation's root. */
    public Notation(Namespace namespace, Supply supply, Abbreviations abbreviations, int tree) {
        this.abbreviations = abbreviations;
        this.tree = tree;
        this.types = new WrittenTypes(
                namespace,
                supply,
                name -> abbreviations.namesType(name, tree) ? abbreviations.meaning(name, tree) : Optional.empty());
    }

    /** {@code t_1}, {@code t₁} and {@code t1} are one name. */
    public static String canonical(String name) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '_' || i < 1 || name.charAt(i - 1) == '\'' || i == name.length() - 1) {
                plain.append(c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c);
            }
        }
        return plain.toString();
    }

    public WrittenTypes types() {
        return types;
    }

    public Scheme scheme(Tokens tokens) {
        return types.scheme(tokens);
    }

    public Assumptions context(Tokens tokens) {
        List<Assumptions.Entry> entries = new ArrayList<>();
        ContextContext parsed = tokens.withCommas()
                .parse(HomeworkParser::wholeContext, "a context")
                .context();
        return new Assumptions(entries, collect(parsed, tokens.line(), entries));
    }

    /** Returns whether anything is elided. */
    private boolean collect(ContextContext context, int line, List<Assumptions.Entry> entries) {
        boolean elided = false;
        for (int i = 0; i < context.getChildCount(); i++) {
            if (context.getChild(i) instanceof HomeworkParser.BracketedContextContext bracketed) {
                elided |= collect(bracketed.context(), line, entries);
            } else if (context.getChild(i) instanceof ContextPartContext part) {
                elided |= collect(part, line, entries);
            }
        }
        return elided;
    }

    private boolean collect(ContextPartContext part, int line, List<Assumptions.Entry> entries) {
        if (part instanceof HomeworkParser.AssumptionContext entry) {
            entries.add(new Assumptions.Entry(bare(entry.name()), types.scheme(entry.scheme(), line)));
        } else if (part instanceof HomeworkParser.PairContext entry) {
            entries.add(new Assumptions.Entry(bare(entry.name()), types.scheme(entry.scheme(), line)));
        } else if (part instanceof HomeworkParser.InnerContextContext inner) {
            return collect(inner.bracketedContext().context(), line, entries);
        } else if (part instanceof HomeworkParser.NamedContextContext named) {
            Assumptions meaning = namedContext(canonical(named.getText()));
            entries.addAll(meaning.entries());
            checkSize(entries.size(), line);
            return meaning.elided();
        }
        return part instanceof HomeworkParser.ElidedContextContext;
    }

    private static String bare(HomeworkParser.NameContext name) {
        String text = name.getText();
        return text.startsWith("(") ? text.substring(1, text.length() - 1) : text;
    }

    private static void checkSize(int entries, int line) {
        if (entries > Limits.TYPE_SYMBOLS) {
            throw new Unreadable(line, "Written out, the context here is longer than the limit of 100,000 symbols.");
        }
    }

    /** In {@code Γ = Γ, x : a} the second Γ is whatever it was before. */
    private Assumptions namedContext(String name) {
        if (contexts.putIfAbsent(name, Assumptions.UNWRITTEN) == null) {
            abbreviations.meaning(name, tree).ifPresent(meaning -> contexts.put(name, context(meaning)));
        }
        return Objects.requireNonNull(contexts.get(name));
    }

    public Facts facts(Tokens tokens) {
        Members members = new Members(tokens.line());
        members.add(tokens.withCommas()
                .parse(HomeworkParser::wholeSet, "constraints")
                .set());
        return new Facts(List.copyOf(members.constraints), List.copyOf(members.bindings), members.elided);
    }

    /** Lets later lines refer to a set by its name. */
    public void name(String name, Facts facts) {
        sets.put(canonical(name), facts);
    }

    private Facts namedSet(String name, int line) {
        if (sets.putIfAbsent(name, Facts.NONE) == null) {
            Optional<Tokens> meaning = abbreviations.meaning(name, tree);
            if (meaning.isEmpty() && !name.matches("(?i)none|empty|nothing|id|true")) {
                sets.remove(name);
                throw new Unreadable(
                        line,
                        "Expected an equation, or a line " + English.code(name + " = …") + " that says what "
                                + English.code(name) + " stands for.");
            }
            meaning.ifPresent(tokens -> sets.put(name, facts(tokens)));
        }
        return Objects.requireNonNull(sets.get(name));
    }

    /** Gathers the members of a set and of the sets within it. */
    private final class Members {
        private final Set<Constraint> constraints = new LinkedHashSet<>();
        private final Set<Equation> bindings = new LinkedHashSet<>();
        private final int line;
        private boolean elided;

        Members(int line) {
            this.line = line;
        }

        void add(SetContext set) {
            set.member().forEach(this::add);
        }

        private void add(MemberContext member) {
            if (member instanceof HomeworkParser.EquationContext chain) {
                chain(chain.type());
            } else if (member instanceof HomeworkParser.BindingContext binding) {
                bindings.add(new Equation(type(binding.type(0)), type(binding.type(1))));
            } else if (member instanceof HomeworkParser.ReplacementContext replacement) {
                bindings.add(new Equation(type(replacement.type(1)), type(replacement.type(0))));
            } else if (member instanceof HomeworkParser.SubsetContext subsets) {
                subsets.set().forEach(this::add);
            } else if (member instanceof HomeworkParser.EnclosedSetContext enclosed) {
                add(enclosed.set());
            } else if (member instanceof HomeworkParser.PredicateOrNameContext other) {
                predicateOrName(other.type());
            }
            elided |= member instanceof HomeworkParser.ElidedSetContext;
        }

        /** {@code a = b = c}. In {@code C1 = a = b} the first part only names the rest. */
        private void chain(List<TypeContext> sides) {
            int first = sides.size() > 2 && sides.get(0).getText().matches("C[0-9_'₀-₉]*") ? 1 : 0;
            for (int i = first + 1; i < sides.size(); i++) {
                constraints.add(new Equation(type(sides.get(i - 1)), type(sides.get(i))));
            }
        }

        private void predicateOrName(TypeContext written) {
            boolean single = written.getStart() == written.getStop();
            if (single && written.getStart().getType() == NAME) {
                Facts meaning = namedSet(canonical(written.getText()), line);
                constraints.addAll(meaning.constraints());
                bindings.addAll(meaning.bindings());
                elided |= meaning.elided();
            } else if (single && written.getStart().getType() == HOLE) {
                elided = true;
            } else {
                constraints.addAll(types.predicates(written, line));
            }
        }

        private Type type(TypeContext written) {
            List<Constraint.Predicate> classes = new ArrayList<>();
            Type type = types.type(written, line, classes);
            constraints.addAll(classes);
            return type;
        }
    }
}
