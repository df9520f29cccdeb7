package typetrace.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import typetrace.check.read.WrittenTypes;
import typetrace.syntax.Limits;
import typetrace.syntax.Span;
import typetrace.types.Constraint;
import typetrace.types.Constraint.Equation;
import typetrace.types.Type;
import typetrace.types.TypePrinter;

/**
 * What follows from some equations between types by symmetry, transitivity and taking constructors apart. It is Huet's
 * unification on a graph, except that it never stops: a class may hold both {@code int} and {@code bool}, or itself. So
 * the steps towards a type error can be judged like any others, and one wrong line does not justify everything after it.
 */
final class Closure {
    private static final String APPLICATION = "@";
    private static final String RECORD = "{}";
    private static final int NESTED_CLASHES = 2;

    /** A class of equal types, or a member of one. */
    private static final class Node {
        Node parent = this;
        List<Shape> shapes = List.of();
        Type.@Nullable Var name;

        /** Whether the class is only a variable that a question may choose a type for. */
        boolean open;
    }

    /** A constructor over classes. A record has a part for each label, and a last one for its further fields. */
    private record Shape(String head, List<String> labels, List<Node> parts) {}

    /** All the fields of a record, and what stands for any further ones. */
    private record Fields(Map<String, Node> types, Node rest) {}

    private final Map<Type.Var, Node> variables = new LinkedHashMap<>();
    private final List<Node> joined = new ArrayList<>();
    private final List<Node> clashes = new ArrayList<>();
    private final Set<Node> consulted = new HashSet<>();
    private final List<Runnable> trail = new ArrayList<>();
    private boolean congruent;
    private boolean assuming;
    private int budget;

    static Closure of(Collection<? extends Constraint> constraints) {
        Closure closure = new Closure();
        closure.assume(constraints);
        return closure;
    }

    /** From now on, once {@code int = bool} follows, so does {@code a = bool} for any {@code a} that is {@code int}. */
    Closure congruent() {
        congruent = true;
        return this;
    }

    static boolean isUnknown(Type type) {
        return type instanceof Type.Var variable && variable.name().equals(WrittenTypes.UNKNOWN);
    }

    /** Class constraints are no business of this class. */
    void assume(Collection<? extends Constraint> constraints) {
        for (Constraint constraint : constraints) {
            if (constraint instanceof Equation equation) {
                assume(equation.left(), equation.right());
            }
        }
    }

    void assume(Type left, Type right) {
        assuming = true;
        budget = Limits.TYPE_SYMBOLS;
        Node node = node(left);
        unify(node, node(right));
        joined.add(node);
        trail.clear();
    }

    boolean follows(Equation equation) {
        return follows(equation.left(), equation.right());
    }

    /** Whether two types are equal for some choice of their unknowns. If they are, the choice is kept. */
    boolean follows(Type left, Type right) {
        assuming = false;
        budget = Limits.TYPE_SYMBOLS;
        boolean follows = unify(node(left), node(right));
        if (!follows) {
            undo(0);
        }
        trail.clear();
        return follows;
    }

    /** Lets a question choose what a variable stands for, if nothing is known of it yet. */
    void open(Type.Var variable) {
        if (!variables.containsKey(variable)) {
            node(variable).open = true;
        }
    }

    boolean isOpen(Type.Var variable) {
        Node node = variables.get(variable);
        return node == null || find(node).open;
    }

    private Node node(Type type) {
        if (type instanceof Type.Var variable) {
            return variables.computeIfAbsent(variable, key -> {
                Node node = new Node();
                node.name = variable;
                node.open = isUnknown(variable);
                return node;
            });
        }
        if (type instanceof Type.Row row) {
            Map<String, Node> fields = new TreeMap<>();
            row.fields().forEach((label, field) -> fields.put(label, node(field)));
            return record(fields, row.rest() == null ? shaped(RECORD, List.of(), List.of()) : node(row.rest()));
        }
        List<Node> parts = new ArrayList<>();
        type.parts().forEach(part -> parts.add(node(part)));
        return shaped(type instanceof Type.Con con ? con.name() : APPLICATION, List.of(), parts);
    }

    private static Node shaped(String head, List<String> labels, List<Node> parts) {
        Node node = new Node();
        node.shapes = List.of(new Shape(head, labels, parts));
        return node;
    }

    private static Node record(Map<String, Node> fields, Node rest) {
        List<Node> parts = new ArrayList<>(fields.values());
        parts.add(rest);
        return fields.isEmpty() ? rest : shaped(RECORD, List.copyOf(fields.keySet()), parts);
    }

    private static Node find(Node node) {
        Node root = node;
        while (root.parent != root) {
            root = root.parent;
        }
        return root;
    }

    /** When assuming, this cannot fail. When asked, it fails wherever it would have to learn something. */
    private boolean unify(Node left, Node right) {
        Node one = find(left);
        Node other = find(right);
        if (one == other || --budget < 0) {
            return one == other || assuming;
        }
        if (!assuming && one.name == null && other.name != null && !other.open) {
            // The class keeps the shapes that it is known to have, and not those of the question.
            return unify(right, left);
        }
        if (one.open || other.open) {
            Node chosen = one.open ? one : other;
            Node value = one.open ? other : one;
            return (assuming || !reaches(value, chosen, new HashSet<>())) && union(value, chosen, List.of());
        }
        List<Node[]> pairs = new ArrayList<>();
        List<Shape> novel = new ArrayList<>();
        for (Shape shape : other.shapes) {
            if (one.shapes.stream().noneMatch(own -> pair(own, shape, pairs))) {
                novel.add(shape);
            }
        }
        if (!assuming && novel.size() == other.shapes.size()) {
            return (congruent || (one.name == null && other.name == null)) && isClash(one, other);
        }
        if (assuming && !novel.isEmpty() && !one.shapes.isEmpty()) {
            clashes.add(one);
        }
        union(one, other, novel);
        return pairs.stream().allMatch(pair -> unify(pair[0], pair[1]));
    }

    /** Whether two types that are written out have both been made equal to some third. */
    private boolean isClash(Node one, Node other) {
        for (Node clash : List.copyOf(clashes)) {
            int mark = trail.size();
            // The parts of a clash may be made equal by another clash, but not by itself.
            if (consulted.add(clash)) {
                boolean both = consulted.size() <= NESTED_CLASHES && unify(clash, one) && unify(clash, other);
                consulted.remove(clash);
                if (both) {
                    return true;
                }
                undo(mark);
            }
        }
        if (clashes.isEmpty() || one.shapes.isEmpty() || other.shapes.isEmpty()) {
            return false;
        }
        // The clash may be between two constructors that a variable at the head of a type stands for.
        List<Node[]> pairs = new ArrayList<>();
        Shape left = curried(one.shapes.get(0));
        return left.head.equals(APPLICATION)
                && pair(left, curried(other.shapes.get(0)), pairs)
                && pairs.stream().allMatch(pair -> unify(pair[0], pair[1]));
    }

    private void undo(int mark) {
        while (trail.size() > mark) {
            trail.remove(trail.size() - 1).run();
        }
    }

    private boolean union(Node root, Node member, List<Shape> novel) {
        List<Shape> shapes = root.shapes;
        Type.Var name = root.name;
        trail.add(() -> {
            member.parent = member;
            root.shapes = shapes;
            root.name = name;
        });
        member.parent = root;
        root.shapes = novel.isEmpty()
                ? shapes
                : Stream.concat(shapes.stream(), novel.stream()).toList();
        root.name = rank(member.name) > rank(name) ? member.name : name;
        return true;
    }

    /** A class is best known by a name that the student gave it. */
    private static int rank(Type.@Nullable Var name) {
        return name == null ? 0 : name.name().isEmpty() || isUnknown(name) ? 1 : 2;
    }

    /** Adds the pairs of parts that make two shapes equal, if they can be. */
    private boolean pair(Shape one, Shape other, List<Node[]> pairs) {
        if (!one.labels.isEmpty() && !other.labels.isEmpty()) {
            return pairFields(fields(one), fields(other), pairs);
        }
        boolean applied = one.head.equals(APPLICATION) || other.head.equals(APPLICATION);
        Shape left = applied ? curried(one) : one;
        Shape right = applied ? curried(other) : other;
        if (!TypePrinter.written(left.head).equals(TypePrinter.written(right.head))
                || left.parts.size() != right.parts.size()) {
            return false;
        }
        for (int i = 0; i < left.parts.size(); i++) {
            pairs.add(new Node[] {left.parts.get(i), right.parts.get(i)});
        }
        return true;
    }

    /** {@code Either e a} as {@code (Either e) a}. */
    private static Shape curried(Shape shape) {
        int last = shape.parts.size() - 1;
        return last < 0 || shape.head.equals(APPLICATION)
                ? shape
                : new Shape(
                        APPLICATION,
                        List.of(),
                        List.of(shaped(shape.head, List.of(), shape.parts.subList(0, last)), shape.parts.get(last)));
    }

    private static Fields fields(Shape record) {
        Map<String, Node> types = new TreeMap<>();
        Set<Node> seen = new HashSet<>();
        for (Shape shape = record; ; ) {
            for (int i = 0; i < shape.labels.size(); i++) {
                types.putIfAbsent(shape.labels.get(i), shape.parts.get(i));
            }
            Node rest = find(shape.parts.get(shape.labels.size()));
            if (rest.shapes.isEmpty() || rest.shapes.get(0).labels.isEmpty() || !seen.add(rest)) {
                return new Fields(types, rest);
            }
            shape = rest.shapes.get(0);
        }
    }

    /** Each record's further fields must be those that only the other has. */
    private boolean pairFields(Fields one, Fields other, List<Node[]> pairs) {
        Map<String, Node> onlyOne = new TreeMap<>(one.types);
        Map<String, Node> onlyOther = new TreeMap<>(other.types);
        onlyOne.keySet().removeAll(other.types.keySet());
        onlyOther.keySet().removeAll(one.types.keySet());
        if (one.rest == other.rest && !(onlyOne.isEmpty() && onlyOther.isEmpty())) {
            return false;
        }
        one.types.forEach((label, type) -> pairs.add(new Node[] {type, other.types.getOrDefault(label, type)}));
        Node rest = onlyOne.isEmpty() ? other.rest : onlyOther.isEmpty() ? one.rest : new Node();
        if (!onlyOne.isEmpty() && !onlyOther.isEmpty()) {
            rest.open = true;
        }
        pairs.add(new Node[] {one.rest, record(onlyOther, rest)});
        pairs.add(new Node[] {other.rest, record(onlyOne, rest)});
        return true;
    }

    private static boolean reaches(Node from, Node target, Set<Node> seen) {
        Node root = find(from);
        return root == target
                || (seen.add(root)
                        && root.shapes.stream()
                                .flatMap(shape -> shape.parts.stream())
                                .anyMatch(part -> reaches(part, target, seen)));
    }

    /** The type with all that is known substituted. A class that holds itself is written out once. */
    Type resolve(Type type) {
        budget = Limits.TYPE_SYMBOLS;
        return type(node(type), new HashSet<>());
    }

    private Type type(Node node, Set<Node> enclosing) {
        Node root = find(node);
        if (root.shapes.isEmpty() || !enclosing.add(root)) {
            return name(root);
        }
        Type type = type(root.shapes.get(0), enclosing);
        enclosing.remove(root);
        return type;
    }

    private Type name(Node root) {
        if (root.name == null) {
            root.name = new Type.Var(Integer.MAX_VALUE - variables.size(), "");
            variables.put(root.name, root);
        }
        return root.name;
    }

    private Type type(Shape shape, Set<Node> enclosing) {
        if (--budget < 0) {
            throw Limits.typeTooLarge(Span.NONE);
        }
        List<Type> parts = new ArrayList<>();
        shape.parts.forEach(part -> parts.add(type(part, enclosing)));
        if (shape.head.equals(RECORD)) {
            Map<String, Type> fields = new TreeMap<>();
            IntStream.range(0, shape.labels.size()).forEach(i -> fields.put(shape.labels.get(i), parts.get(i)));
            return Type.row(fields, parts.isEmpty() ? null : parts.get(fields.size()));
        }
        return shape.head.equals(APPLICATION)
                ? Type.apply(parts.get(0), parts.get(1))
                : new Type.Con(shape.head, parts);
    }

    /** An equation that follows and cannot hold: a clash of constructors, or a variable equal to a type that holds it. */
    Optional<Equation> conflict() {
        budget = Limits.TYPE_SYMBOLS;
        Set<Node> done = new HashSet<>();
        return joined.stream()
                .map(node -> conflict(find(node), new HashSet<>(), done))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Equation> conflict(Node root, Set<Node> enclosing, Set<Node> done) {
        if (root.shapes.size() > 1 || enclosing.contains(root)) {
            Set<Node> within = new HashSet<>(List.of(root));
            Type first = type(root.shapes.get(0), within);
            return Optional.of(
                    root.shapes.size() > 1
                            ? new Equation(first, type(root.shapes.get(1), within))
                            : new Equation(name(root), first));
        }
        if (root.shapes.isEmpty() || !done.add(root)) {
            return Optional.empty();
        }
        enclosing.add(root);
        for (Node part : root.shapes.get(0).parts) {
            Optional<Equation> found = conflict(find(part), enclosing, done);
            if (found.isPresent()) {
                return found;
            }
        }
        enclosing.remove(root);
        return Optional.empty();
    }
}
