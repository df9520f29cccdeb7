package typetrace.check.read;

import org.jspecify.annotations.Nullable;

/** One thing that a line outside a tree says. */
public sealed interface Claim {
    /** {@code e :: t}. */
    record Typing(Tokens term, Tokens type) implements Claim {}

    /**
     * Equations, bindings or class constraints.
     *
     * @param name as in {@code U = {…}}, or nothing
     * @param after the word before them, in lower case
     * @param aside whether they stand in a sentence or a comment, where they may be only an illustration
     */
    record Members(String name, Tokens set, String after, boolean aside) implements Claim {}

    /** A type that is offered as that of the whole program. */
    record Answer(Tokens type, boolean aside) implements Claim {}

    /** {@code infer env e}, with {@code = t} if it returns at once. */
    record Call(
            @Nullable Tokens context, Tokens term, @Nullable Tokens type) implements Claim {}

    /** A type of the term of the enclosing call, as in {@code return t}. */
    record Returned(Tokens type) implements Claim {}

    /** A variable that is said to be new. */
    record Fresh(Tokens variable) implements Claim {}
}
