package typetrace.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import typetrace.course.Course;
import typetrace.course.RuleId;
import typetrace.course.Style;
import typetrace.document.Block;
import typetrace.document.Text;
import typetrace.infer.Conflict;
import typetrace.rules.Definition;
import typetrace.rules.Group;
import typetrace.rules.Term;
import typetrace.scope.Binder;
import typetrace.support.English;
import typetrace.syntax.Binding;
import typetrace.syntax.Declaration;
import typetrace.syntax.Language;
import typetrace.syntax.Problem;
import typetrace.syntax.Program;
import typetrace.syntax.Span;
import typetrace.trace.Failure;
import typetrace.trace.Failure.Cause;
import typetrace.trace.Need;
import typetrace.trace.Step;
import typetrace.trace.Trace;
import typetrace.types.Builtins;
import typetrace.types.Constraint.Equation;
import typetrace.types.Constraint.Predicate;
import typetrace.types.Renaming;
import typetrace.types.Type;
import typetrace.types.TypePrinter;

/** Says what is wrong with an ill-typed program, in its own terms: a headline, the places that conflict, and advice. */
public final class Diagnosis {
    private final Program program;
    private final @Nullable Group unfinished;
    private final Conflict conflict;
    private final Notation notation;
    private final Speller speller;
    private final Renaming renaming;

    /** The trace must have failed. */
    public Diagnosis(Trace trace, Course course) {
        this.program = trace.program();
        this.unfinished = trace.unfinished();
        this.conflict = Conflict.of(trace, course);
        this.notation = new Notation(course, course.style(program.language()), program.language());
        this.speller = new Speller(program, notation);
        this.renaming = new Renaming(program.language());
        if (conflict.steps() != null) {
            conflict.steps().visit(this::learnNames);
        }
    }

    private void learnNames(Step step) {
        if (step instanceof Step.Definitions group) {
            group.group()
                    .definitions()
                    .forEach(definition -> definition.rigid().forEach(rigid -> renaming.reserve(rigid.name())));
        } else if (step instanceof Need need && need.constraint() instanceof Predicate predicate) {
            renaming.know(predicate);
        }
    }

    public Problem problem() {
        if (!(conflict.failure() instanceof Failure.Unsolvable failure)) {
            return outOfScope(((Failure.Rejected) conflict.failure()).problem());
        }
        Reason reason = Reason.of(failure.need());
        return new Problem(kind(failure), reason.span(), headline(failure, reason) + " " + advice(failure, reason));
    }

    /** An unbound name that is bound elsewhere is no misspelling, so say where it is. */
    private Problem outOfScope(Problem problem) {
        String name = program.source().text(problem.span());
        if (problem.kind() != Problem.Kind.UNBOUND
                || unfinished == null
                || problem.message().contains("`let rec")) {
            return problem;
        }
        Map<Span, String> places = new LinkedHashMap<>();
        BiConsumer<Binder, String> note = (binder, why) -> {
            if (binder.name().equals(name)) {
                places.putIfAbsent(binder.span(), why);
            }
        };
        unfinished
                .binders()
                .forEach(binder ->
                        note.accept(binder, "the definitions of a `let … and` without `rec` do not see each other"));
        unfinished
                .definitions()
                .forEach(definition -> definition.term().visit(term -> {
                    if (term instanceof Term.Let let) {
                        let.groups()
                                .forEach(group -> group.binders()
                                        .forEach(binder -> note.accept(
                                                binder,
                                                let.rule() == RuleId.WHERE
                                                        ? "a `where` serves only the equation above it"
                                                        : "a `let` serves only its own body")));
                    } else if (term instanceof Term.Node node) {
                        node.rule()
                                .premises()
                                .forEach(premise -> premise.binds()
                                        .forEach(bound -> note.accept(
                                                bound.binder(),
                                                "a pattern or parameter serves only its own arm or equation")));
                    }
                }));
        for (Declaration declaration : program.declarations()) {
            for (Binding binding : declaration instanceof Declaration.Values values
                    ? values.bindings().bindings()
                    : List.<Binding>of()) {
                if (binding instanceof Binding.Named named
                        && named.name().text().equals(name)
                        && named.span().start() > problem.span().start()) {
                    places.putIfAbsent(named.span(), "a definition must come before its uses");
                }
            }
        }
        return places.entrySet().stream()
                .findFirst()
                .map(place -> new Problem(
                        problem.kind(),
                        problem.span(),
                        "The name " + English.code(name) + " is not in scope here. It is bound on line "
                                + program.source().line(place.getKey().start()) + ", but " + place.getValue()
                                + ". Move it, or bind it here too."))
                .orElse(problem);
    }

    private Problem.Kind kind(Failure.Unsolvable failure) {
        return switch (failure.cause()) {
            case CLASH, MISSING_FIELD -> Problem.Kind.MISMATCH;
            case OCCURS -> Problem.Kind.OCCURS;
            case RIGID, ESCAPE, NOT_GIVEN -> Problem.Kind.SIGNATURE;
            case NO_INSTANCE -> program.language() == Language.ELM ? Problem.Kind.MISMATCH : Problem.Kind.NO_INSTANCE;
            case AMBIGUOUS -> Problem.Kind.AMBIGUOUS;
        };
    }

    List<Block> blocks() {
        Problem problem = problem();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(2, Text.of("Type error" + Excerpts.place(program.source(), problem.span())))));
        if (!(conflict.failure() instanceof Failure.Unsolvable failure)) {
            blocks.addAll(Excerpts.of(program.source(), problem.span(), Text.EMPTY));
            blocks.add(new Block.Paragraph(Text.of(problem.message())));
            return blocks;
        }
        Reason last = Reason.of(failure.need());
        blocks.add(new Block.Paragraph(Text.of(headline(failure, last))));
        List<Need> core = conflict.core().isEmpty() ? List.of(failure.need()) : conflict.core();
        if (core.size() > 1) {
            blocks.add(new Block.Paragraph(Text.of(
                    core.size() == 2 ? "These two cannot both hold:" : "These " + core.size() + " cannot all hold:")));
        } else if (last.subject() >= 0 && failure.whole() instanceof Equation whole) {
            // One constraint is the whole conflict, so its two sides are the types of two parts.
            for (int part : new TreeSet<>(List.of(last.subject(), last.other() < 0 ? last.subject() : last.other()))) {
                blocks.addAll(Excerpts.of(
                        program.source(),
                        last.part(part).span(),
                        Text.of(last.role(part, speller) + " has type " + show(typeOfPart(last, part, whole)))));
            }
            core = List.of();
        }
        for (Need need : core) {
            Text label = Text.of(label(Reason.of(need)));
            // Only the constraints style has named the variables as this derivation does.
            boolean named =
                    notation.style() == Style.CONSTRAINTS && !conflict.core().isEmpty();
            blocks.addAll(Excerpts.of(
                    program.source(),
                    Reason.of(need).span(),
                    named ? Text.of(label, ", so ", notation.constraint(need.constraint())) : label));
        }
        blocks.add(new Block.Paragraph(Text.of(advice(failure, last))));
        return blocks;
    }

    private String advice(Failure.Unsolvable failure, Reason reason) {
        return new Advice(program, conflict, failure, reason, speller, this::show).text();
    }

    /** A premise's type as far as it was known when the failing constraint was met. */
    private static Type typeOfPart(Reason reason, int premise, Equation whole) {
        Equation template =
                (Equation) Objects.requireNonNull(reason.need().requirement()).constraint();
        Type wanted = ((Term.Node) reason.need().term())
                .rule()
                .premises()
                .get(premise)
                .type();
        return find(wanted, Type.arrow(template.left(), template.right()), Type.arrow(whole.left(), whole.right()))
                .orElse(whole.left());
    }

    private static Optional<Type> find(Type placeholder, Type template, Type filled) {
        if (template.equals(placeholder)) {
            return Optional.of(filled);
        }
        int count = template.parts().size() == filled.parts().size()
                ? template.parts().size()
                : 0;
        return IntStream.range(0, count)
                .mapToObj(i -> find(
                        placeholder, template.parts().get(i), filled.parts().get(i)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private String headline(Failure.Unsolvable failure, Reason reason) {
        if (failure.part() instanceof Predicate predicate) {
            return classHeadline(failure, predicate, reason);
        }
        Equation whole = (Equation) failure.whole();
        return English.capitalised(disagreement(reason, whole)) + detail(failure, whole, (Equation) failure.part());
    }

    private String disagreement(Reason reason, Equation whole) {
        if (reason.isCall()) {
            return call(reason, whole.left(), whole.right().parts().get(0));
        }
        if (!reason.pattern().isEmpty()) {
            String pattern = English.code(speller.of(reason.pattern()));
            return isSurplusParameter(reason)
                    ? "the parameter " + pattern + " is one more than the signature has, whose result is already "
                            + show(whole.left()) + "."
                    : "the pattern " + pattern + " matches values of type " + show(whole.right())
                            + ", but the value here has type " + show(whole.left()) + ".";
        }
        if (reason.subject() < 0) {
            return code(reason.need().term()) + " needs " + show(whole.left()) + " and " + show(whole.right())
                    + " to be the same type.";
        }
        Type actual = reason.actual(whole);
        Type expected = reason.expected(whole);
        if (reason.isOperatorUse()) {
            return code(reason.part(reason.subject())) + " has type " + show(actual)
                    + ", but with these operands it would need the type " + show(expected) + ".";
        }
        String role = reason.role(reason.subject(), speller);
        String has = code(reason.part(reason.subject())) + " has type " + show(actual);
        if (reason.comparesPremises()) {
            return role + " must have the same type as "
                    + reason.role(reason.other(), speller).replace("this ", "the ") + ", which is " + show(expected)
                    + ", but " + has + ".";
        }
        String source = reason.stated()
                .map(binder -> binder.declared() == null ? ", as its annotation says" : ", as its signature says")
                .orElse(
                        Page.rule(reason.need().term()) == RuleId.DEF_REC
                                ? ", to agree with the other equations and uses"
                                : "");
        return role + " must have type " + show(expected) + source + ", but " + has + ".";
    }

    static boolean isSurplusParameter(Reason reason) {
        return reason.need().constraint() instanceof Equation equation
                && !reason.pattern().isEmpty()
                && equation.right().isArrow()
                && Definition.isDefining(Page.rule(reason.need().term()));
    }

    private String call(Reason reason, Type function, Type argument) {
        if (function.isArrow()) {
            return reason.role(1, speller) + " must have type "
                    + show(function.parts().get(0)) + ", but " + code(reason.part(1)) + " has type " + show(argument)
                    + ".";
        }
        if (function instanceof Type.Var) {
            return code(reason.part(0)) + ", of type " + show(function) + ", is applied to " + code(reason.part(1))
                    + ", of type " + show(argument) + ".";
        }
        return code(reason.part(0)) + " has type " + show(function) + ", which is not a function, but it is applied to "
                + code(reason.part(1)) + ".";
    }

    private String detail(Failure.Unsolvable failure, Equation whole, Equation part) {
        boolean leftIsVariable = part.left() instanceof Type.Var
                || (part.left() instanceof Type.Rigid && !(part.right() instanceof Type.Var));
        Type variable = leftIsVariable ? part.left() : part.right();
        Type other = leftIsVariable ? part.right() : part.left();
        return switch (failure.cause()) {
            case OCCURS ->
                " That would make " + show(variable) + " equal to " + show(other) + ", and no type can contain itself.";
            case RIGID ->
                " In the signature " + show(variable) + " stands for any type, so it cannot be made " + show(other)
                        + ".";
            case ESCAPE ->
                " In the signature " + show(other)
                        + " stands for any type, but this type is fixed outside the definition.";
            case MISSING_FIELD ->
                " Only one of the records has " + missingFields((Type.Row) part.left(), (Type.Row) part.right()) + ".";
            default ->
                !Reason.of(failure.need()).failsAtTheTop(whole, part)
                        ? " They differ where one has " + show(part.left()) + " and the other " + show(part.right())
                                + "."
                        : "";
        };
    }

    private static String missingFields(Type.Row left, Type.Row right) {
        List<String> missing = new ArrayList<>();
        for (List<Type.Row> pair : List.of(List.of(left, right), List.of(right, left))) {
            if (!(pair.get(1).rest() instanceof Type.Var) || Objects.equals(left.rest(), right.rest())) {
                pair.get(0).fields().keySet().stream()
                        .filter(label -> !pair.get(1).fields().containsKey(label))
                        .forEach(missing::add);
            }
        }
        return (missing.size() == 1 ? "the field " : "the fields ") + English.quoted(missing, "and");
    }

    private String classHeadline(Failure.Unsolvable failure, Predicate predicate, Reason reason) {
        String source = English.capitalised(asker(reason));
        String className = English.code(TypePrinter.written(predicate.className()));
        String type = show(predicate.type());
        boolean elm = program.language() == Language.ELM;
        if (failure.cause() == Cause.AMBIGUOUS) {
            return source + " needs a type of class " + className
                    + ", and nothing in the program says which: the type is ambiguous.";
        }
        String needs = source + " needs "
                + (elm
                        ? (predicate.className().equals(Builtins.APPENDABLE) ? "an " : "a ") + className + " type"
                        : "a type of class " + className);
        if (failure.cause() == Cause.NOT_GIVEN) {
            return needs + ", but the signature promises that " + type + " can be any type"
                    + (elm
                            ? "."
                            : ", without "
                                    + English.code(
                                            TypePrinter.written(predicate.className()) + " " + type.replace("`", ""))
                                    + ".");
        }
        return needs + ", but here the type is " + type
                + (elm ? ", which is not one." : ", which has no such instance.");
    }

    /** What asked for a class. */
    private String asker(Reason reason) {
        Term term = reason.need().term();
        if (!reason.pattern().isEmpty()) {
            return "the pattern " + English.code(speller.of(reason.pattern()));
        }
        return switch (Page.rule(term)) {
            case INT, FLOAT -> "the literal " + code(term);
            case DO -> "this `do` block";
            case RANGE -> "this range";
            case NEGATE -> "this minus sign";
            default -> term instanceof Term.Node node ? English.code(node.subject()) : code(term);
        };
    }

    /** The reason for one constraint of the conflict, with no inferred type in it, since those are what is in dispute. */
    private String label(Reason reason) {
        if (reason.need().constraint() instanceof Predicate predicate) {
            return asker(reason) + " needs " + English.code(TypePrinter.written(predicate.className()));
        }
        Equation equation = (Equation) reason.need().constraint();
        if (!reason.pattern().isEmpty()) {
            return isSurplusParameter(reason)
                    ? "the signature has no parameter for this"
                    : "this pattern matches " + shape(equation.right())
                            + fixed(", and the value has type ", equation.left());
        }
        if (reason.subject() < 0) {
            return "the rule for this expression";
        }
        String role = reason.role(reason.subject(), speller);
        if (reason.isCall()) {
            return (isFixed(reason.actual(equation))
                            ? role + " has type " + show(reason.actual(equation))
                            : "this is " + role)
                    + calleeType(reason);
        }
        Type actual = reason.actual(equation);
        Type expected = reason.expected(equation);
        String subject = role + (isFixed(actual) ? ", of type " + show(actual) + "," : "");
        if (reason.comparesPremises()) {
            return subject + " must agree with " + code(reason.part(reason.other())) + fixed(", of type ", expected);
        }
        if (expected instanceof Type.Var) {
            return subject
                    + (Definition.isDefining(Page.rule(reason.need().term()))
                            ? " gives its result type"
                            : " gives its type to the whole");
        }
        return subject + " must have type " + shape(expected)
                + (reason.other() >= 0 && !isFixed(expected)
                        ? ", to go with " + code(reason.part(reason.other()))
                        : "");
    }

    /** The type of a function from outside the definition, which the reader cannot see in the excerpts. */
    private String calleeType(Reason reason) {
        List<String> found = new ArrayList<>();
        Optional.ofNullable(conflict.steps())
                .ifPresent(steps -> steps.visit(step -> {
                    if (step instanceof Step.Instantiate use
                            && use.use().equals(reason.callee())
                            && use.use().binder().kind() != Binder.Kind.PARAMETER
                            && use.scheme()
                                    .variables()
                                    .containsAll(use.scheme().type().variables())) {
                        found.add(", and "
                                + English.code(notation.answer(
                                                use.use().binder(), Renaming.tidy(use.scheme(), program.language()))
                                        .plain()));
                    }
                }));
        return String.join("", found);
    }

    private static boolean isFixed(Type type) {
        return type.variables().isEmpty();
    }

    private String fixed(String lead, Type type) {
        return isFixed(type) ? lead + show(type) : "";
    }

    /** A type with {@code _} for each variable. */
    private String shape(Type type) {
        return English.code(
                TypePrinter.source(program.language()).type(blanked(type)).plain());
    }

    private static Type blanked(Type type) {
        return type instanceof Type.Var variable ? new Type.Var(variable.id(), "_") : type.map(Diagnosis::blanked);
    }

    private String show(Type type) {
        return English.code(TypePrinter.source(program.language())
                .type(renaming.apply(type))
                .plain());
    }

    private String code(Term term) {
        return English.code(speller.brief(term));
    }
}
