package typetrace.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import typetrace.generator.Grammar.Production;
import typetrace.generator.Grammar.Value;
import typetrace.testing.TypeTerm;

/** Writes one program from left to right, filling each hole with something of the hole's type. */
final class Expansion {
    private static final Pattern PIECE = Pattern.compile("‹(\\S+?)(?: ([^›]*))?›|§([a-z])|[⟦⟧↓↵]|[^‹§⟦⟧↓↵]+");

    private final Grammar grammar;
    private final int slipAt;
    private final int deepest;
    private final StringBuilder out = new StringBuilder();
    private Random random;
    private List<Value> scope = List.of();
    private int serial;
    private int holes;
    private boolean namesLost;

    /** The hole numbered {@code slipAt}, if there is one, is filled wrongly. */
    Expansion(Grammar grammar, long seed, int slipAt) {
        this.grammar = grammar;
        this.slipAt = slipAt;
        this.random = new Random(seed);
        this.deepest = chance(50) ? 4 : 5;
    }

    /** How many holes could have had a slip. */
    int holes() {
        return holes;
    }

    /** Whether the slip took the place of a pattern that bound names. */
    boolean namesLost() {
        return namesLost;
    }

    String program() {
        fill("program", Grammar.type(""), 0);
        String program = out.toString();
        for (Grammar.Given given : grammar.givens()) {
            if (given.words().matcher(program).find()) {
                out.setLength(0);
                scope = List.of();
                new Use(new HashMap<>(), 1).write(given.template() + "↵");
                program = out + program;
            }
        }
        return program;
    }

    private void hole(String category, TypeTerm goal, int depth) {
        int start = out.length();
        List<Value> before = scope;
        boolean slips = grammar.productions().containsKey("slip-" + category) && holes++ == slipAt;
        fill(category, goal, depth);
        if (slips) {
            // The slip has dice of its own, so that the rest of the program is as it would be without it.
            Random dice = random;
            List<Value> names = scope;
            int numbered = serial;
            namesLost = !scope.equals(before);
            random = new Random(out.toString().hashCode());
            out.setLength(start);
            serial += 100;
            fill("slip-" + category, goal, deepest - 2);
            random = dice;
            scope = names;
            serial = numbered;
        }
    }

    private void fill(String category, TypeTerm goal, int depth) {
        if (depth >= deepest && grammar.productions().containsKey(category + "0")) {
            fill(category + "0", goal, depth);
            return;
        }
        boolean leaf = category.equals("e0");
        boolean expression = leaf || category.equals("e");
        if (expression && chance(leaf ? 80 : 12 * depth) && call(scope, goal, leaf, depth)) {
            return;
        }
        if (expression && chance(30) && call(grammar.library(), goal, leaf, depth)) {
            return;
        }
        List<Value> outer = scope;
        Production production = choose(grammar.productions().get(category), goal);
        Map<TypeTerm, TypeTerm> chosen = new HashMap<>();
        grammar.sorts().match(production.type(), goal, chosen);
        new Use(chosen, depth + 1).write(production.template());
        scope = expression || category.equals("u") ? outer : scope;
    }

    private Production choose(List<Production> productions, TypeTerm goal) {
        List<Production> fitting = productions.stream()
                .filter(production -> grammar.sorts().match(production.type(), goal, new HashMap<>()))
                .toList();
        List<Production> weighted = fitting.stream()
                .flatMap(production -> Collections.nCopies(production.weight(), production).stream())
                .toList();
        return any(weighted.isEmpty() ? fitting : weighted);
    }

    /** Writes one of the values, applied to as many arguments as give it the type of the goal. */
    private boolean call(List<Value> values, TypeTerm goal, boolean bare, int depth) {
        List<Runnable> calls = new ArrayList<>();
        for (Value value : values) {
            List<TypeTerm> parameters = new ArrayList<>();
            for (TypeTerm rest = value.type(); ; rest = rest.arguments().get(1)) {
                Map<TypeTerm, TypeTerm> chosen = new HashMap<>();
                if (grammar.sorts().match(rest, goal, chosen)) {
                    List<TypeTerm> needed = List.copyOf(parameters);
                    calls.add(() -> new Use(chosen, depth + 1).apply(value.name(), needed));
                }
                if (bare || !rest.isFunction()) {
                    break;
                }
                parameters.add(rest.arguments().get(0));
            }
        }
        if (!calls.isEmpty()) {
            any(calls).run();
        }
        return !calls.isEmpty();
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** One use of a template, with the types and names that it has chosen. */
    private final class Use {
        private final Map<TypeTerm, TypeTerm> types;
        private final int depth;
        private final Map<String, String> names = new HashMap<>();
        private final Deque<List<Value>> scopes = new ArrayDeque<>();
        private int margin;

        Use(Map<TypeTerm, TypeTerm> types, int depth) {
            this.types = types;
            this.depth = depth;
        }

        void apply(String function, List<TypeTerm> parameters) {
            out.append(parameters.isEmpty() ? "" : "(").append(function);
            for (TypeTerm parameter : parameters) {
                out.append(' ');
                hole("e", ground(parameter), depth);
            }
            out.append(parameters.isEmpty() ? "" : ")");
        }

        void write(String template) {
            for (Matcher piece = PIECE.matcher(template); piece.find(); ) {
                switch (piece.group().charAt(0)) {
                    case '‹' -> directive(piece.group(1), Objects.toString(piece.group(2), ""));
                    case '§' -> out.append(name(piece.group(3)));
                    case '⟦' -> scopes.push(scope);
                    case '⟧' -> scope = scopes.pop();
                    case '↓' -> margin = out.length() - out.lastIndexOf("\n") - 1;
                    case '↵' -> out.append('\n').append(" ".repeat(margin));
                    default -> out.append(piece.group());
                }
            }
        }

        private void directive(String word, String rest) {
            switch (word) {
                case "bind" -> bind(rest.substring(0, 1), written(rest.substring(1)));
                case "poly" -> bind(rest.substring(0, 1), quantified(Grammar.type(rest.substring(1))));
                case "any" ->
                    out.append(any(scope.isEmpty() ? grammar.library() : scope).name());
                case "letter" -> out.append(written(rest).toString().toLowerCase(Locale.ROOT));
                default -> hole(word, written(rest), depth);
            }
        }

        /** Now and then a name has no number, and so may hide or clash with another. */
        private String name(String label) {
            return names.computeIfAbsent(label, unused -> chance(6) ? label : label + ++serial);
        }

        private void bind(String label, TypeTerm type) {
            Value value = new Value(name(label), type);
            scope = Stream.concat(scope.stream().filter(other -> !other.name().equals(value.name())), Stream.of(value))
                    .toList();
        }

        private TypeTerm written(String type) {
            return ground(Grammar.type(type).map(leaf -> Sorts.isOpaque(leaf) ? numbered(leaf) : leaf));
        }

        private TypeTerm numbered(TypeTerm opaque) {
            return types.computeIfAbsent(opaque, unused -> new TypeTerm.Atom(opaque.toString() + ++serial));
        }

        private TypeTerm quantified(TypeTerm type) {
            return type.map(leaf -> Sorts.isOpaque(leaf)
                    ? new TypeTerm.Variable(leaf.toString().toLowerCase(Locale.ROOT))
                    : ground(leaf));
        }

        private TypeTerm ground(TypeTerm type) {
            return type.map(leaf -> leaf instanceof TypeTerm.Variable ? types.computeIfAbsent(leaf, this::pick) : leaf);
        }

        /** Types that are already about are preferred, since their names can then be used. */
        private TypeTerm pick(TypeTerm variable) {
            List<TypeTerm> about = scope.stream()
                    .map(Value::type)
                    .filter(type -> type.toString().length() < 30 && isGround(type))
                    .filter(type -> grammar.sorts().admits(variable, type))
                    .toList();
            return !about.isEmpty() && chance(55)
                    ? any(about)
                    : grammar.sorts().pick(variable, random, chance(50) ? 1 : 0);
        }
    }

    private static boolean isGround(TypeTerm type) {
        return type.head() instanceof TypeTerm.Atom && type.arguments().stream().allMatch(Expansion::isGround);
    }
}
