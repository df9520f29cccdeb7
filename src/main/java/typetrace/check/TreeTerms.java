package typetrace.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import typetrace.check.read.Sentence;
import typetrace.check.read.Wording;
import typetrace.rules.Definition;
import typetrace.scope.Binder;
import typetrace.support.English;
import typetrace.types.Constraint;
import typetrace.types.Scheme;
import typetrace.types.Type;

/** What a constraint tree, or a bare problem of unification, has said for the lines after it to go on from. */
final class TreeTerms implements Terms {
    private final Desk desk;
    private final Closure truth = new Closure();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<List<Constraint>> problems = new ArrayList<>(List.of(new ArrayList<>()));
    private final Map<Wording, List<Scheme>> types = new HashMap<>();
    private final Map<Binder, Type> roots = new HashMap<>();

    TreeTerms(Desk desk) {
        this.desk = desk;
    }

    void addProblem(Collection<Constraint> more) {
        problems.get(0).addAll(more);
        addTruths(more);
    }

    void addTruths(Collection<Constraint> more) {
        constraints.addAll(more);
        truth.assume(more);
    }

    void addTree(Written root, Definition definition, TreeJudge judge) {
        addProblem(root.constraints.all());
        addTruths(judge.required());
        problems.addAll(judge.solvedByLets());
        if (definition.binders().size() == 1) {
            roots.put(definition.binders().get(0), root.type.type());
        }
        root.all().forEach(line -> {
            add(line.term.asTerm(), line.type);
            line.context.entries().forEach(entry -> add(Wording.of(entry.name()), entry.scheme()));
        });
        judge.defined().forEach(bound -> add(Wording.of(bound.binder().name()), bound.scheme()));
        definition
                .term()
                .visit(term ->
                        Subject.named(term).ifPresent(binder -> add(Wording.of(binder.name()), desk.known(binder))));
    }

    private void add(Wording term, Scheme type) {
        types.computeIfAbsent(term, key -> new ArrayList<>()).add(type);
    }

    @Override
    public boolean has(Phrasing term) {
        return types.containsKey(term.asTerm());
    }

    @Override
    public Closure truth() {
        return truth;
    }

    @Override
    public List<Constraint> classes() {
        return constraints;
    }

    @Override
    public Optional<Fault> typing(Phrasing term, Scheme type, Sentence sentence) {
        List<Scheme> known = types.getOrDefault(term.asTerm(), List.of());
        if (known.stream()
                .anyMatch(scheme -> truth.follows(scheme.type(), type.type())
                        || Schemes.isVariant(scheme.map(truth::resolve), type, desk))) {
            return Optional.empty();
        }
        return Optional.of(Fault.Kind.WRONG_TYPE.at(
                sentence.line().number(),
                "Compare this type with the one in the tree.",
                "The tree and its constraints give " + English.code(term.text()) + " the type "
                        + desk.code(truth.resolve(known.get(0).type())) + ", not " + desk.code(type) + "."));
    }

    @Override
    public Optional<Type> unsolved(Binder binder) {
        return Optional.ofNullable(roots.get(binder));
    }

    @Override
    public List<List<Constraint>> problems() {
        return problems;
    }
}
