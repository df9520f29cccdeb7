package typetrace.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import typetrace.course.RuleId;
import typetrace.infer.Conflict;
import typetrace.rules.Term;
import typetrace.scope.Binder;
import typetrace.support.English;
import typetrace.support.Suggestions;
import typetrace.syntax.Language;
import typetrace.syntax.Program;
import typetrace.syntax.Source;
import typetrace.syntax.Span;
import typetrace.trace.Failure;
import typetrace.trace.Failure.Cause;
import typetrace.trace.Step;
import typetrace.types.Builtins;
import typetrace.types.Constraint.Equation;
import typetrace.types.Constraint.Predicate;
import typetrace.types.Type;
import typetrace.types.TypePrinter;

/** Recognises the classic causes of a type error, and says what to change. The first cause that fits is the one given. */
final class Advice {
    private final Source source;
    private final Language language;
    private final Conflict conflict;
    private final Failure.Unsolvable failure;
    private final Reason reason;
    private final Speller speller;
    private final Function<Type, String> show;
    private final Builtins types;

    Advice(
            Program program,
            Conflict conflict,
            Failure.Unsolvable failure,
            Reason reason,
            Speller speller,
            Function<Type, String> show) {
        this.source = program.source();
        this.language = program.language();
        this.conflict = conflict;
        this.failure = failure;
        this.reason = reason;
        this.speller = speller;
        this.show = show;
        this.types = Builtins.of(language);
    }

    String text() {
        if (conflict.needsPolymorphicLet()) {
            return "This fails only because `let` is monomorphic here: a name that it defines has one type for all its uses. Define the name once for each type, or at the top level. With `--let poly` the definition is well-typed.";
        }
        return signature()
                .or(() -> failure.part() instanceof Predicate predicate
                        ? Optional.of(classes(predicate))
                        : Optional.empty())
                .or(this::swallowedArm)
                .or(this::calledAtTwoTypes)
                .or(this::arithmetic)
                .or(this::argumentCount)
                .or(this::notGeneralised)
                .or(this::shapes)
                .or(this::oneTypeOnly)
                .orElseGet(this::general);
    }

    private Optional<String> signature() {
        boolean tooGeneral = failure.cause() == Cause.RIGID || failure.cause() == Cause.NOT_GIVEN;
        if (failure.cause() == Cause.ESCAPE) {
            return Optional.of(
                    "The inner signature is too general: its variables are its own, not those of the definition around it. Remove it, or pass the outer value in as a parameter.");
        }
        String found = conflict.withoutSignature() == null
                ? ""
                : English.code(TypePrinter.source(language)
                        .qualified(conflict.withoutSignature())
                        .plain());
        if (tooGeneral) {
            String fix = failure.part() instanceof Predicate predicate
                    ? (language == Language.ELM
                            ? "Call the variable `" + predicate.className() + "`."
                            : "Add the constraint to it, before a `=>`.")
                    : "Change it, or the definition.";
            return Optional.of("So the signature is too general. " + fix
                    + (found.isEmpty() ? "" : " With no signature, the definition has type " + found + "."));
        }
        boolean blamed = reason.stated().isPresent() || Diagnosis.isSurplusParameter(reason);
        return blamed && !found.isEmpty() && !isPartialApplication()
                ? Optional.of(
                        "Change the signature or the definition: without the signature, it has type " + found + ".")
                : Optional.empty();
    }

    private String classes(Predicate predicate) {
        Type type = predicate.type();
        String className = TypePrinter.written(predicate.className());
        if (failure.cause() == Cause.AMBIGUOUS) {
            return "Say which type you mean with an annotation, such as `(… :: "
                    + (List.of("Monad", "Applicative", "Functor", "Foldable").contains(className) ? "[Int]" : "Int")
                    + ")`.";
        }
        if (type.isArrow()) {
            boolean literal = Page.rule(reason.need().term()) == RuleId.INT
                    && conflict.core().stream()
                            .map(Reason::of)
                            .anyMatch(other -> other.isCall()
                                    && other.callee().equals(reason.need().term()));
            return literal
                    ? "A number is applied to an argument as if it were a function: is an operator or a comma missing?"
                    : "That is a function: is an argument missing, or are the arguments in the wrong order?";
        }
        if (language == Language.ELM) {
            return switch (className) {
                case Builtins.NUMBER ->
                    "Only `Int` and `Float` are numbers"
                            + (type.equals(types.string())
                                    ? "; strings are joined with `++`, and `String.fromInt` makes one."
                                    : ": put a number here.");
                case Builtins.APPENDABLE ->
                    "Only strings and lists can be joined with `++`: convert the value first, or put it in a list.";
                default ->
                    "Only numbers, characters, strings, and lists and tuples of those can be ordered: compare one of these instead, or use `case`.";
            };
        }
        boolean whole = type.equals(types.integer()) || type.equals(Type.con("Integer"));
        if (whole && List.of("Fractional", "Floating", "RealFrac").contains(className)) {
            return "Whole numbers are not fractions: convert with `fromIntegral`, or divide with `div`.";
        }
        if (className.equals("Integral") && (type.equals(types.floating()) || type.equals(Type.con("Float")))) {
            return "This is not a whole number: convert it with `round` or `floor`, or divide with `/`.";
        }
        if (List.of("Num", "Fractional", "Integral", "Floating").contains(className)) {
            return show.apply(type) + " is not a number, so a number and this value are mixed up: change one of them."
                    + (type.equals(types.string())
                            ? " Strings are joined with `++`, and `show` makes one from a number."
                            : "");
        }
        boolean derivable =
                List.of("Eq", "Ord", "Show", "Read", "Enum", "Bounded").contains(className);
        return derivable
                ? "If the type is your own, add `deriving " + className + "` to its declaration."
                : "Declare an instance of `" + className + "` for it, or use a type that has one.";
    }

    private Equation part() {
        return (Equation) failure.part();
    }

    private boolean clashes(Type first, Type second) {
        return part().equals(new Equation(first, second)) || part().equals(new Equation(second, first));
    }

    private Optional<String> arithmetic() {
        Optional<String> operator = Stream.concat(Stream.of(reason.need()), conflict.core().stream())
                .flatMap(need -> Stream.concat(Stream.of(need.term()), need.term().parts().stream()))
                .map(term -> term instanceof Term.Node node ? node.subject() : "")
                .filter(List.of("+", "-", "*", "/", "+.", "-.", "*.", "/.")::contains)
                .findFirst();
        if (language == Language.OCAML && clashes(types.integer(), types.floating())) {
            String fix = operator.map(name -> name.endsWith(".")
                            ? "`" + name + "` is for floats only, and `" + name.charAt(0) + "` is for integers. "
                            : "`" + name + "` is for integers only: for floats write `" + name + ".`. ")
                    .orElse("");
            return Optional.of(
                    fix
                            + "OCaml never converts numbers by itself: a float literal needs its point, as in `2.0`, and `float_of_int` converts.");
        }
        if (clashes(types.integer(), types.floating())) {
            return Optional.of(
                    language == Language.ELM
                            ? "Elm never converts numbers by itself: use `toFloat` or `round`. `/` divides floats and `//` integers."
                            : "Haskell never converts numbers by itself: use `fromIntegral` or `round`.");
        }
        boolean inSum = reason.need().term() instanceof Term.Node node
                && node.source() != null
                && operator.filter(node.subject()::equals).isPresent();
        if (language == Language.OCAML && inSum && clashes(types.integer(), types.string())) {
            return Optional.of(
                    "Arithmetic is for numbers only: strings are joined with `^`, and `int_of_string` reads a number.");
        }
        return Optional.empty();
    }

    private Type actual() {
        return reason.actual((Equation) failure.whole());
    }

    private Type expected() {
        return reason.expected((Equation) failure.whole());
    }

    /** In OCaml an inner match runs on through the arms that its indentation gives to the outer one. */
    private Optional<String> swallowedArm() {
        Term match = reason.need().term();
        if (language != Language.OCAML
                || Page.rule(match) != RuleId.MATCH
                || reason.pattern().isEmpty()) {
            return Optional.empty();
        }
        int line = source.line(match.span().start());
        String before =
                source.text(new Span(source.lineSpan(line).start(), match.span().start()));
        boolean outdented = source.line(reason.pattern().start()) > line
                && source.column(reason.pattern().start())
                        < source.column(match.span().start());
        return outdented && before.strip().startsWith("|")
                ? Optional.of("This arm belongs to the inner `match` on line " + line
                        + ", whatever its indentation. Put parentheses round the inner `match`.")
                : Optional.empty();
    }

    private Optional<String> calledAtTwoTypes() {
        if (failure.cause() != Cause.CLASH
                || !reason.isCall()
                || !(reason.callee() instanceof Term.Use use)
                || use.binder().kind() != Binder.Kind.PARAMETER) {
            return Optional.empty();
        }
        boolean twice = conflict.core().stream()
                .map(Reason::of)
                .anyMatch(other -> other.isCall()
                        && other.callee() instanceof Term.Use callee
                        && callee.binder().equals(use.binder())
                        && !callee.equals(use));
        return twice && ((Equation) failure.whole()).left().isArrow()
                ? Optional.of(
                        hasOneType(use.binder())
                                + "Only a name defined by `let` can be polymorphic: define it that way, or take one function for each type.")
                : Optional.empty();
    }

    private static String hasOneType(Binder binder) {
        return English.code(binder.name())
                + " is bound by a lambda, a parameter or a pattern, so it has one type, but it is used at two types. ";
    }

    private boolean isPartialApplication() {
        return failure.cause() == Cause.CLASH
                && reason.subject() >= 0
                && actual().isArrow()
                && expected() instanceof Type.Con
                && !expected().isArrow();
    }

    private Optional<String> argumentCount() {
        if (reason.isCall()
                && failure.whole() instanceof Equation whole
                && !whole.left().isArrow()
                && !(whole.left() instanceof Type.Var)) {
            int number = reason.argumentNumber();
            return Optional.of(
                    number == 1
                            ? "Is an operator, a comma or a pair of parentheses missing?"
                            : code(reason.callee()) + " takes " + English.count(number - 1, "argument") + " here, so "
                                    + code(reason.part(1))
                                    + " is one too many. Remove it, or add the operator or the parentheses that are missing.");
        }
        if (isPartialApplication()) {
            int missing = actual().arrowChain().size() - 1;
            return Optional.of(code(reason.part(reason.subject())) + " is a function that still waits for "
                    + English.count(missing, "argument") + ". Supply what is missing"
                    + (reason.isCall() ? ", with parentheses round the call: `f (g x)`, not `f g x`." : "."));
        }
        if (reason.isCall() && expected().isArrow() && !actual().isArrow() && !(actual() instanceof Type.Var)) {
            return Optional.of(reason.role(1, speller).replace("argument", "Argument")
                    + " must be a function. Check the order of the arguments.");
        }
        if (reason.subject() >= 0
                && Page.rule(reason.need().term()) == RuleId.OPERATOR
                && expected().isArrow()
                && !actual().isArrow()
                && Page.rule(reason.part(reason.subject())) == RuleId.APP) {
            return Optional.of(
                    "Application binds tighter than any operator, so " + code(reason.part(reason.subject()))
                            + " is already a value, where a function is needed. Put the functions in parentheses and the last argument after them.");
        }
        return Optional.empty();
    }

    /** A let-bound name that looks polymorphic and is not. */
    private Optional<String> notGeneralised() {
        Set<Binder> used = new HashSet<>();
        reason.need().term().visit(term -> {
            if (term instanceof Term.Use use) {
                used.add(use.binder());
            }
        });
        Optional<Binder> weak =
                reason.variables().filter(conflict.weak()::contains).findFirst();
        List<Step.Generalise> names = new ArrayList<>();
        if (conflict.steps() != null) {
            conflict.steps().visit(step -> {
                if (step instanceof Step.Generalise name && used.contains(name.binder())) {
                    names.add(name);
                }
            });
        }
        weak = weak.or(() -> names.stream()
                .filter(name -> !name.weak().isEmpty())
                .map(Step.Generalise::binder)
                .findFirst());
        if (weak.isPresent()) {
            return Optional.of(
                    English.code(weak.get().name())
                            + " is not polymorphic: its definition is not a value, so the value restriction leaves it one type, and an earlier use has fixed that. Keep to that type, or if it is a function, give its definition a parameter.");
        }
        return names.stream()
                .filter(name -> failure.cause() == Cause.CLASH
                        && !name.inContext().isEmpty()
                        && reason.variables().anyMatch(name.binder()::equals)
                        && usesInCore(name.binder()) > 1)
                .findFirst()
                .map(
                        name -> English.code(name.binder().name())
                                + (name.inContext().get(0).name().startsWith("'")
                                                && language == Language.OCAML
                                                && isAnnotated(name.inContext().get(0))
                                        ? " is not polymorphic: in an OCaml annotation, "
                                                + English.code(
                                                        name.inContext().get(0).name())
                                                + " is one type throughout the top-level definition. Remove the annotation."
                                        : " is defined by `let`, but its type comes from a parameter of the enclosing function, so it is not polymorphic. All its uses must be at one type."));
    }

    private boolean isAnnotated(Type.Var variable) {
        return conflict.steps() != null
                && source.text(conflict.steps().group().span()).contains(": " + variable.name());
    }

    private long usesInCore(Binder binder) {
        return conflict.core().stream()
                .filter(need -> Reason.of(need).variables().anyMatch(binder::equals))
                .count();
    }

    /** Types that are one wrapping apart, or otherwise easily confused. */
    private Optional<String> shapes() {
        RuleId rule = Page.rule(reason.need().term());
        if (rule == RuleId.IF_THEN && reason.subject() == 1) {
            return Optional.of("Add an `else` branch: without one, the `if` can only give `()`.");
        }
        if (rule == RuleId.CONS) {
            String append = language == Language.OCAML ? "@" : "++";
            return Optional.of(English.code(((Term.Node) reason.need().term()).subject())
                    + " takes one element on its left, and a list of such elements on its right. Write `[x]` for a list of one, and `"
                    + append + "` to join two lists.");
        }
        if (failure.cause() == Cause.MISSING_FIELD && rule == RuleId.FIELD && actual() instanceof Type.Row row) {
            String hint = Suggestions.didYouMean(
                    ((Term.Node) reason.need().term()).subject(), row.fields().keySet());
            return Optional.of(
                    hint.isEmpty()
                            ? "Read one of the fields that it has, or add this one to the record and its type."
                            : hint.strip());
        }
        if (failure.cause() == Cause.CLASH
                && rule == RuleId.UPDATE
                && language == Language.ELM
                && actual() instanceof Type.Row) {
            return Optional.of(
                    "An update cannot change the type of a field: give it a value of its old type, or build a new record.");
        }
        if (reason.need().term() instanceof Term.Node node
                && List.of(".", "<<", ">>").contains(node.subject())
                && actual().isArrow()
                && expected().isArrow()) {
            return Optional.of(
                    "In a composition, what the " + (node.subject().equals(">>") ? "left" : "right")
                            + " function returns must be what the other takes. Check their order, or put a conversion between them.");
        }
        if (failure.cause() == Cause.MISSING_FIELD) {
            return Optional.of(
                    rule == RuleId.UPDATE
                            ? "An update can change fields but not add one: correct the name, or build a new record."
                            : "Correct the field's name, or give both records the same fields. A type such as `{ r | x : Int }` allows further ones.");
        }
        if (part().left() instanceof Type.Con left && part().right() instanceof Type.Con right) {
            if (left.isTuple() && right.isTuple()) {
                return Optional.of(
                        "Tuples of different sizes are different types. Use one size throughout, and take a larger tuple apart with a pattern.");
            }
            return wrapped(left, right).or(() -> wrapped(right, left));
        }
        return Optional.empty();
    }

    private Optional<String> wrapped(Type.Con outer, Type.Con inner) {
        if (outer.equals(types.string()) && inner.equals(types.character())) {
            return Optional.of(
                    "A character, as in `'a'`, is not a string, as in `\"a\"`. Use the quotes of the one that you mean.");
        }
        if (Page.rule(reason.need().term()) == RuleId.DO) {
            return Optional.of(
                    "Every statement of one `do` block must be an action of the same monad. Name a plain value with `let`, and make an action of one with `return`.");
        }
        if (outer.arguments().size() != 1 || !outer.arguments().get(0).equals(inner)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (outer.name()) {
                    case "ref" -> "A reference is not its contents: read it with `!`.";
                    case "IO" ->
                        "An action is not its result: run it with `x <- …` in a `do` block, or wrap the plain value with `return`.";
                    case "Maybe", "option" ->
                        "An optional value is not the value itself: take it apart by matching on it, or wrap the plain one with "
                                + (language == Language.OCAML ? "`Some`." : "`Just`.");
                    case "[]", "list", "List" ->
                        "One is a list and the other a single element: write `[x]` for a list of one, or take an element out.";
                    default -> null;
                });
    }

    /** A name that has one type where the program wants two. */
    private Optional<String> oneTypeOnly() {
        List<Binder> group =
                conflict.steps() == null || !conflict.steps().group().recursive()
                        ? List.of()
                        : conflict.steps().group().binders();
        List<Binder> involved = conflict.core().stream()
                .map(Reason::of)
                .flatMap(Reason::variables)
                .toList();
        Optional<Binder> recursive = reason.variables()
                .filter(binder -> group.contains(binder) && binder.declared() == null && reason.isCall())
                .findFirst();
        if (Page.rule(reason.need().term()) == RuleId.DEF_REC
                && failure.cause() == Cause.OCCURS
                && reason.subject() >= 0) {
            if (reason.part(reason.subject()) instanceof Term.Use || !expected().isArrow()) {
                return Optional.of(
                        "The result would contain the function itself, or its own result. Is an argument of a recursive call missing, or is there a layer too many round the call?");
            }
            recursive = group.stream().findFirst();
        }
        if (recursive.isPresent() && (failure.cause() == Cause.OCCURS || usesInCore(recursive.get()) > 1)) {
            return Optional.of(
                    "Inside its own recursion " + English.code(recursive.get().name())
                            + " has one type, so every call must pass the same type. Check the arguments; if it is meant to recurse at another type, give it a polymorphic "
                            + (language == Language.HASKELL ? "signature." : "annotation."));
        }
        return involved.stream()
                .filter(binder -> failure.cause() == Cause.CLASH
                        && binder.kind() == Binder.Kind.PARAMETER
                        && usesInCore(binder) > 1)
                .findFirst()
                .map(binder -> hasOneType(binder) + "Change one of the uses, or use two variables.");
    }

    private String general() {
        if (failure.cause() == Cause.OCCURS) {
            return reason.isCall() && !((Equation) failure.whole()).left().isArrow()
                    ? "No function can take itself, or anything that contains it, as its argument. Pass something else."
                    : "A value is used both as a whole and as a part of itself, such as a list and its own element. Look for swapped arguments, or a missing or surplus layer.";
        }
        if (!reason.pattern().isEmpty()) {
            return "All the patterns for one value must be of its type. Change this pattern, or the value.";
        }
        if (reason.comparesPremises()) {
            return "Change one of the two so that they agree.";
        }
        if (reason.isOperatorUse()) {
            return "Change the operand that does not fit the operator's type.";
        }
        if (reason.subject() < 0 || reason.stated().isPresent()) {
            return "Change the stated type or the definition so that they agree.";
        }
        return "Put a value of type " + show.apply(expected()) + " in place of " + code(reason.part(reason.subject()))
                + (conflict.core().size() > 1 ? ", or change one of the other places." : ".");
    }

    private String code(Term term) {
        return English.code(speller.brief(term));
    }
}
