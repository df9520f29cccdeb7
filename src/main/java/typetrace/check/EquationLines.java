package typetrace.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import typetrace.check.read.Claim;
import typetrace.check.read.Facts;
import typetrace.check.read.Sentence;
import typetrace.check.read.Unreadable;
import typetrace.grammar.HomeworkLexer;
import typetrace.scope.Binder;
import typetrace.types.Constraint;
import typetrace.types.Constraint.Equation;
import typetrace.types.Type;

/** Judges the equations, bindings and class constraints in the lines outside a tree, and keeps track of what they say. */
final class EquationLines {
    private static final String RESULT_WORDS = "mgu|unifier|solution|answer|result|final|finally";

    private final Desk desk;
    private final Terms terms;
    private final Marks marks;
    private final Run run;
    private final List<Binder> defined;
    private final List<Sentence> sentences;
    private final List<Equation> equations = new ArrayList<>();
    private final List<Equation> unifier = new ArrayList<>();
    private final List<Runnable> atTheEnd = new ArrayList<>();
    private int unifierLine;
    private boolean underResultHeading;
    private boolean concluded;

    EquationLines(Desk desk, Terms terms, Run run, List<Binder> defined, List<Sentence> sentences) {
        this.desk = desk;
        this.terms = terms;
        this.marks = desk.marks();
        this.run = run;
        this.defined = defined;
        this.sentences = sentences;
    }

    /** All that the student has written so far. */
    List<Equation> equations() {
        return equations;
    }

    /** Whether a run on its own has come to its unifier. */
    boolean isConcluded() {
        return concluded;
    }

    void heading(Sentence sentence) {
        underResultHeading = sentence.claims().isEmpty()
                && sentence.says(RESULT_WORDS)
                && sentence.words().length() < 30;
    }

    void finish() {
        run.finish();
        atTheEnd.forEach(Runnable::run);
        if (!unifier.isEmpty()) {
            run.unifier(unifier, unifierLine).ifPresent(marks::add);
        }
    }

    Optional<Fault> judge(List<Claim.Members> claims, Sentence sentence) {
        int line = sentence.line().number();
        List<Constraint> plain = new ArrayList<>();
        List<Equation> bindings = new ArrayList<>();
        List<Facts> unnamed = new ArrayList<>();
        for (Claim.Members claim : claims) {
            Facts facts = facts(claim, sentence).orElse(null);
            if (facts == null) {
                continue;
            }
            marks.judged(line);
            classes(facts.constraints(), line);
            facts.all().stream()
                    .filter(Equation.class::isInstance)
                    .map(Equation.class::cast)
                    .forEach(equations::add);
            if (!state(claim, facts, sentence)) {
                unnamed.add(facts);
                plain.addAll(facts.all());
                bindings.addAll(facts.bindings());
            }
        }
        if (unnamed.isEmpty()) {
            return Optional.empty();
        }
        if (run.hasState() && unnamed.size() == claims.size()) {
            run.endState();
        }
        return steps(unnamed, plain, bindings, sentence, claims.get(0).after().isEmpty());
    }

    private Optional<Fault> steps(
            List<Facts> parts,
            List<Constraint> all,
            List<Equation> bindings,
            Sentence sentence,
            boolean startsWithFormula) {
        int line = sentence.line().number();
        Facts first = parts.get(0);
        Equation taken = startsWithFormula
                        && first.all().size() == 1
                        && first.bindings().isEmpty()
                        && first.all().get(0) instanceof Equation equation
                ? equation
                : null;
        boolean solving = !(terms instanceof Typings) || !bindings.isEmpty();
        Fault.Kind kind = sentence.says("decompose|decomposition|function rule")
                ? Fault.Kind.WRONG_DECOMPOSITION
                : solving ? Fault.Kind.WRONG_UNIFICATION : Fault.Kind.CONSTRAINT_NOT_JUSTIFIED;
        Optional<Fault> unjustified = run.justify(all, line, kind);
        Optional<Fault> step =
                taken == null || (terms instanceof Typings && !sentence.says("write|decompose|eliminate|delete"))
                        ? Optional.empty()
                        : run.step(taken, sentence, all.subList(1, all.size()));
        boolean eliminates = taken != null && bindings.isEmpty() && all.size() == 1 && sentence.says("eliminate");
        List<Equation> bound = eliminates && taken != null ? List.of(asBinding(taken, line)) : bindings;
        Optional<Fault> binding = sentence.saysFailure() ? Optional.empty() : run.bind(bound, line);
        if (underResultHeading || (sentence.says(RESULT_WORDS) && taken == null && sentence.number() < 0)) {
            addToUnifier(all, line);
        }
        return binding.filter(fault -> fault.kind() == Fault.Kind.OCCURS_MISSED)
                .or(() -> unjustified)
                .or(() -> step)
                .or(() -> binding);
    }

    /** Of two variables, the one that was eliminated is the one that the later steps no longer have. */
    private Equation asBinding(Equation taken, int line) {
        if (!(taken.left() instanceof Type.Var left)) {
            return taken.reversed();
        }
        boolean livesOn = sentences.stream()
                .filter(later -> later.number() >= 0 && later.line().number() > line)
                .anyMatch(later -> later.line().tokens().hasWord(left.name().toLowerCase(Locale.ROOT)));
        return livesOn && taken.right() instanceof Type.Var ? taken.reversed() : taken;
    }

    private void addToUnifier(List<Constraint> members, int line) {
        unifierLine = unifier.isEmpty() ? line : unifierLine;
        members.stream()
                .filter(Equation.class::isInstance)
                .map(Equation.class::cast)
                .forEach(unifier::add);
        concluded |= defined.isEmpty();
    }

    /** A formula in a sentence counts only if it is about the derivation's own variables. */
    private Optional<Facts> facts(Claim.Members claim, Sentence sentence) {
        if (!claim.aside() || !claim.name().isEmpty()) {
            return Optional.of(desk.notation().facts(claim.set()));
        }
        if (!desk.notation().types().knowsAll(claim.set())
                || sentence.says("would|suppose|not|instead|whether|unless")) {
            return Optional.empty();
        }
        try {
            return Optional.of(desk.notation().facts(claim.set()));
        } catch (Unreadable words) {
            return Optional.empty();
        }
    }

    /** Hands a set to the run if it is part of a state. */
    private boolean state(Claim.Members claim, Facts facts, Sentence sentence) {
        String name = claim.name();
        if (facts.elided()
                || (name.isEmpty()
                        && !claim.after().matches("left|remaining|remains|rest")
                        && !isWholeSet(claim, facts, sentence))) {
            return false;
        }
        desk.notation().name(name, facts);
        boolean substitution = !facts.bindings().isEmpty() || name.matches("(?i)([sσθ]|mgu|sub|theta|solution).*");
        if (!substitution
                && name.matches("C.+")
                && terms.problems().stream().findFirst().isPresent()
                && !defined.isEmpty()) {
            return false;
        }
        run.part(name, substitution, facts.all(), sentence.line().number());
        concluded |= defined.isEmpty() && !substitution && facts.all().isEmpty();
        if (substitution && (underResultHeading || sentence.says(RESULT_WORDS) || name.matches("(?i)mgu|solution"))) {
            addToUnifier(facts.all(), sentence.line().number());
        }
        return true;
    }

    /** In a run on its own, a line may show all the equations in braces and give them no name. */
    private boolean isWholeSet(Claim.Members claim, Facts facts, Sentence sentence) {
        return defined.isEmpty()
                && !underResultHeading
                && claim == sentence.claims().get(0)
                && claim.after().isEmpty()
                && facts.bindings().isEmpty()
                && claim.set().is(0, HomeworkLexer.OPEN_BRACE)
                && !claim.set().is(2, HomeworkLexer.COLON, HomeworkLexer.BAR);
    }

    /** A class constraint may come before the line that says what its variable is, so it is judged last. */
    void classes(List<Constraint> constraints, int line) {
        for (Constraint.Predicate predicate : Predicates.among(constraints)) {
            atTheEnd.add(() -> {
                boolean general = predicate.variables().stream().anyMatch(terms.truth()::isOpen)
                        || terms.classes().isEmpty();
                if (!general
                        && marks.isClean()
                        && terms.truth().conflict().isEmpty()
                        && !desk.predicates().allFollow(List.of(predicate), terms.classes(), terms.truth())) {
                    marks.add(Fault.Kind.CONSTRAINT_NOT_JUSTIFIED.at(
                            line,
                            "Look again at where this class constraint comes from.",
                            "No rule asks for " + desk.code(predicate) + "."));
                }
            });
        }
    }
}
