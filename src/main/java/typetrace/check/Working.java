package typetrace.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import typetrace.check.read.Claim;
import typetrace.check.read.Line;
import typetrace.check.read.Sentence;
import typetrace.check.read.Tokens;
import typetrace.check.read.Unreadable;
import typetrace.grammar.HomeworkLexer;
import typetrace.scope.Binder;
import typetrace.support.English;
import typetrace.types.Constraint;
import typetrace.types.Constraint.Equation;
import typetrace.types.Scheme;
import typetrace.types.Type;

/** Judges the lines of one derivation that are not in a tree: typings, equations, unification and the answer. */
final class Working implements Sentence.Vocabulary {

    private final Desk desk;
    private final Terms terms;
    private final Marks marks;
    private final Answers answers;
    private final Run run;

    /** The names that the derivation defines. */
    private final List<Binder> defined;

    private final EquationLines equationLines;
    private final Set<Type> mentioned = new HashSet<>();
    private final List<Sentence> sentences = new ArrayList<>();
    private boolean inGivens;
    private boolean inSummary;
    private boolean concluded;
    private boolean afterSlip;

    Working(Desk desk, Terms terms, List<Binder> defined) {
        this.desk = desk;
        this.terms = terms;
        this.defined = defined;
        this.marks = desk.marks();
        this.answers = new Answers(desk);
        this.run = new Run(desk, terms);
        this.equationLines = new EquationLines(desk, terms, run, defined, sentences);
    }

    /** A tree before these lines was wrong, and concluded with a type. */
    void afterWrongTree(Scheme type) {
        answers.excuse(type);
        afterSlip = true;
    }

    Marks marks() {
        return marks;
    }

    /** Whether the bindings so far solve the whole problem. */
    boolean hasSolved() {
        return run.unifier(run.bindings(), 0).isEmpty();
    }

    /** Whether the work gets as far as a type, a unifier or a failure. */
    boolean isConcluded() {
        return concluded || equationLines.isConcluded();
    }

    @Override
    public boolean isTerm(Tokens tokens) {
        Phrasing term = desk.phrasing(tokens);
        return !tokens.isEmpty()
                && (terms.has(term)
                        || binder(tokens).isPresent()
                        || desk.subject().uses(term));
    }

    @Override
    public boolean hasWordsOf(Tokens tokens) {
        return desk.phrasing(tokens).asTerm().words().stream()
                .allMatch(word -> desk.spellings().vocabulary().contains(word) || "…λ(".contains(word));
    }

    private Optional<Binder> binder(Tokens term) {
        return desk.subject().definedAs(desk.phrasing(term.from(term.text(0).equals("val") ? 1 : 0)), defined);
    }

    void judge(List<Line> lines) {
        for (Line line : lines) {
            attempt(() -> {
                Sentence sentence = Sentence.of(line, this, desk.notation());
                sentences.add(sentence);
                sentence.claims().forEach(this::introduce);
            });
        }
        IntStream.range(0, sentences.size()).forEach(index -> attempt(() -> sentence(index)));
        equationLines.finish();
    }

    /** Later lines are read knowing which names are type variables. */
    private void introduce(Claim claim) {
        if (claim instanceof Claim.Typing typing
                && typing.type().size() == 1
                && typing.type().is(0, HomeworkLexer.NAME)) {
            desk.notation().scheme(typing.type());
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (Unreadable unreadable) {
            marks.add(unreadable);
        }
    }

    private void sentence(int index) {
        Sentence sentence = sentences.get(index);
        int line = sentence.line().number();
        List<Claim.Members> sets = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        if (sentence.claims().isEmpty() || sentence.number() >= 0) {
            heading(sentence);
        }
        for (Claim claim : sentence.claims()) {
            if (claim instanceof Claim.Members members) {
                sets.add(members);
            } else {
                claim(claim, index).ifPresent(faults::add);
            }
        }
        equationLines.judge(sets, sentence).ifPresent(faults::add);
        if (sentence.saysFailure() && faults.isEmpty()) {
            failure(index).ifPresent(faults::add);
        }
        if (faults.isEmpty()
                && !sentence.claims().isEmpty()
                && sentence.line().tokens().hasBlank()) {
            faults.add(Fault.blank(line));
        }
        faults.stream().findFirst().ifPresent(marks::add);
    }

    private void heading(Sentence sentence) {
        if (sentence.number() >= 0) {
            run.endState();
        }
        boolean again = sentence.number() == 1
                && !run.bindings().isEmpty()
                && !sentence.line().text().toLowerCase(Locale.ROOT).contains("step");
        if (again || (sentence.claims().isEmpty() && sentence.says("^unify( for .*)?"))) {
            run.restart();
        }
        if (!sentence.words().isBlank() || sentence.number() >= 0) {
            inGivens = sentence.claims().isEmpty() && sentence.says("^already known|from the prelude");
            inSummary = sentence.claims().isEmpty() && sentence.says("^on to the body|substitute");
            equationLines.heading(sentence);
        }
    }

    private Optional<Fault> claim(Claim claim, int index) {
        Sentence sentence = sentences.get(index);
        if (claim instanceof Claim.Fresh fresh) {
            return fresh(fresh.variable());
        }
        if (claim instanceof Claim.Answer answer && namesBody(answer.type(), index)) {
            return typing(
                    Tokens.of(answer.type().line(), "body"), desk.notation().scheme(answer.type()), sentence);
        }
        if (claim instanceof Claim.Answer answer) {
            return defined.size() == 1
                            && (!answer.aside() || (isReadable(answer.type()) && isLast(defined.get(0), index)))
                    ? answer(defined.get(0), null, answer.type(), index)
                    : Optional.empty();
        }
        marks.judged(sentence.line().number());
        if (!(claim instanceof Claim.Typing typing)) {
            return terms.call(claim, sentence);
        }
        if ((inGivens || inSummary)
                && isQuoted(desk.phrasing(typing.term()), desk.notation().scheme(typing.type()))) {
            return Optional.empty();
        }
        Optional<Binder> binder = binder(typing.term());
        return binder.isPresent()
                ? answer(binder.get(), typing.term(), typing.type(), index)
                : typing(typing.term(), scheme(typing.term(), typing.type()), sentence);
    }

    /** Early in equation-style work, "result :: t3" is about the function's body. */
    private boolean namesBody(Tokens type, int index) {
        return defined.size() == 1
                && type.size() == 1
                && sentences.get(index).says("^result")
                && isTerm(Tokens.of(type.line(), "body"))
                && !isLast(defined.get(0), index);
    }

    private boolean isQuoted(Phrasing name, Scheme scheme) {
        return inGivens ? desk.quotes(name, scheme) : terms.hasDefined(name, scheme);
    }

    private boolean isReadable(Tokens type) {
        try {
            desk.notation().scheme(type);
            return true;
        } catch (Unreadable words) {
            return false;
        }
    }

    /** The classes of a scheme that is only quoted say nothing of the derivation's variables. */
    private Scheme scheme(Tokens term, Tokens type) {
        Scheme scheme = desk.notation().scheme(type);
        boolean quoted = !scheme.predicates().isEmpty()
                && desk.subject()
                        .knownAs(desk.phrasing(term))
                        .filter(name -> Schemes.isVariant(scheme, desk.known(name), desk))
                        .isPresent();
        equationLines.classes(
                scheme.isPolymorphic() || quoted ? List.of() : List.copyOf(scheme.predicates()), type.line());
        return scheme;
    }

    private Optional<Fault> fresh(Tokens name) {
        Type variable = desk.notation().scheme(name).type();
        boolean used = variable instanceof Type.Var known
                && terms instanceof Typings
                && (!mentioned.add(known) || !terms.truth().isOpen(known));
        return used && sentenceStartsWithFresh(name)
                ? Optional.of(Fault.Kind.NOT_FRESH.at(
                        name.line(),
                        "Look again at which names are in use.",
                        desk.code(variable) + " is not new: an earlier line has it."))
                : Optional.empty();
    }

    /** Only a line that announces a variable can be wrong about it: a comment may come after its first use. */
    private boolean sentenceStartsWithFresh(Tokens name) {
        return sentences.stream()
                .anyMatch(sentence -> sentence.line().number() == name.line()
                        && (sentence.says("^new \\w+") || sentence.says("rule on( \\w+)* with new")));
    }

    private Optional<Fault> typing(Tokens term, Scheme type, Sentence sentence) {
        Phrasing phrasing = desk.phrasing(term);
        if (terms.has(phrasing)) {
            return terms.typing(phrasing, type, sentence);
        }
        if (term.is(0, HomeworkLexer.HOLE)
                || desk.subject()
                        .knownAs(phrasing)
                        .filter(name ->
                                Schemes.isVariant(type, desk.known(name), desk) || answers.isPrincipal(name, type))
                        .isPresent()) {
            return Optional.empty();
        }
        if (!hasWordsOf(term) && desk.subject().knownAs(phrasing).isEmpty()) {
            throw new Unreadable(
                    term.line(),
                    "Expected a part of the program before the colon, and " + English.code(term.text())
                            + " is not one.");
        }
        type.type().variables().forEach(terms.truth()::open);
        return Optional.of(
                desk.subject()
                        .knownAs(phrasing)
                        .map(name -> Fault.Kind.WRONG_TYPE.at(
                                term.line(),
                                "Look up the type of this name again.",
                                "The type of " + English.code(term.text()) + " is " + desk.code(desk.known(name))
                                        + ", not " + desk.code(type) + "."))
                        .orElse(
                                Fault.Kind.WRONG_RULE.at(
                                        term.line(),
                                        "Look again at how the program is built.",
                                        English.code(term.text())
                                                + " is not a part of the program. Application groups to the left: `f x y` is `(f x) y`.")));
    }

    /** The last type that is given for a defined name is the answer. Those before it are steps on the way. */
    private Optional<Fault> answer(Binder binder, @Nullable Tokens term, Tokens type, int index) {
        Sentence sentence = sentences.get(index);
        int line = sentence.line().number();
        marks.judged(line);
        run.finish();
        Scheme written = desk.notation().scheme(type);
        if (type.has(HomeworkLexer.HOLE) && isLast(binder, index)) {
            return Optional.empty();
        }
        Phrasing name = term != null && terms.has(desk.phrasing(term))
                ? desk.phrasing(term)
                : desk.phrasing(Tokens.of(line, binder.name()));
        boolean naming = terms instanceof Typings
                && terms.unsolved(binder).isEmpty()
                && sentences.stream().mapToInt(other -> other.claims().size()).sum() > 1
                && isNaming(written, index);
        if (!defined.contains(binder) || (isLast(binder, index) && !naming)) {
            concluded = true;
            excuseWhatFollows(binder);
            return answers.judge(
                    binder,
                    written,
                    terms.unsolved(binder)
                            .filter(root -> terms.truth().follows(root, written.type()))
                            .isPresent(),
                    line);
        }
        boolean principal = answers.isPrincipal(binder, written);
        concluded |= principal;
        Optional<Fault> fault;
        if (terms instanceof Typings) {
            boolean statedFirst = written.type().isArrow()
                    && sentences.stream()
                            .limit(index)
                            .allMatch(other -> other.claims().isEmpty());
            boolean solved = terms.unsolved(binder).isPresent()
                    && !equationLines.equations().isEmpty();
            boolean renamed = principal && (written.isPolymorphic() || statedFirst || solved);
            fault = renamed ? Optional.empty() : terms.typing(name, written, sentence);
        } else {
            boolean onTheWay = terms.unsolved(binder)
                    .filter(root -> terms.truth().follows(root, written.type()))
                    .isPresent();
            excuseWhatFollows(binder);
            fault = principal || onTheWay || sentence.words().length() > 30
                    ? Optional.empty()
                    : answers.judge(binder, written, false, line);
        }
        fault.ifPresent(found -> answers.excuse(written));
        return fault;
    }

    /** Whether a first typing of the defined name only puts together the names of its parameters and result. */
    private boolean isNaming(Scheme written, int index) {
        return !written.isPolymorphic()
                && equationLines.equations().isEmpty()
                && index > 0
                && written.predicates().isEmpty()
                && written.type().arrowChain().stream()
                        .allMatch(part -> part instanceof Type.Var variable
                                && !terms.truth().isOpen(variable))
                && sentences.stream()
                                .limit(index)
                                .flatMap(other -> other.claims().stream())
                                .count()
                        <= written.type().arrowChain().size();
    }

    private boolean isLast(Binder binder, int index) {
        for (Sentence later : sentences.subList(index + 1, sentences.size())) {
            for (Claim claim : later.claims()) {
                boolean again = claim instanceof Claim.Answer
                        || (claim instanceof Claim.Typing typing
                                && binder(typing.term()).equals(Optional.of(binder)));
                boolean goesOn = claim instanceof Claim.Members members
                        ? !members.aside()
                        : claim instanceof Claim.Typing typing
                                && binder(typing.term()).isEmpty();
                if (again || (goesOn && terms instanceof Typings) || later.saysFailure()) {
                    return false;
                }
            }
            if (later.saysFailure()) {
                return false;
            }
        }
        return true;
    }

    /** After a slip, an answer is right if it is what the student's own equations or bindings give. */
    private void excuseWhatFollows(Binder binder) {
        Optional<Type> root = terms.unsolved(binder).or(terms::fromParts);
        if (marks.isClean() && !afterSlip) {
            return;
        }
        terms.asWorked(binder).map(Scheme::mono).ifPresent(answers::excuse);
        if (root.isEmpty()) {
            return;
        }
        Map<Type, Equation> latest = new LinkedHashMap<>();
        equationLines.equations().stream()
                .map(equation -> equation.left() instanceof Type.Var ? equation : equation.reversed())
                .filter(equation -> equation.left() instanceof Type.Var)
                .forEach(equation -> latest.put(equation.left(), equation));
        List<Collection<? extends Constraint>> readings =
                new ArrayList<>(List.of(equationLines.equations(), latest.values(), run.bindings()));
        terms.problems().stream().limit(1).forEach(readings::add);
        readings.forEach(
                reading -> answers.excuse(Scheme.mono(Closure.of(reading).resolve(root.get()))));
    }

    private Optional<Fault> failure(int index) {
        boolean answerFollows = sentences.stream()
                .skip(index + 1L)
                .flatMap(later -> later.claims().stream())
                .anyMatch(claim -> claim instanceof Claim.Answer
                        || (claim instanceof Claim.Typing typing
                                && binder(typing.term()).isPresent()));
        if (answerFollows
                && sentences.get(index).number() < 0
                && desk.subject().failure().isEmpty()) {
            return Optional.empty();
        }
        int line = sentences.get(index).line().number();
        run.finish();
        marks.judged(line);
        boolean follows = (isConcluded() && !marks.isClean())
                || terms.truth().conflict().isPresent()
                || desk.subject().failure().isPresent()
                || desk.predicates().reduced(terms.classes(), terms.truth()).stream()
                        .anyMatch(Predicates::isFalse);
        concluded = true;
        return follows
                ? Optional.empty()
                : Optional.of(answers.wellTyped(defined.stream().findFirst(), line));
    }
}
