package typetrace.parse;

import org.jspecify.annotations.Nullable;
import typetrace.parse.Word.Kind;
import typetrace.syntax.Rejection;

/** The syntax errors of Haskell and Elm that come from how a line is indented. */
final class Indentation {
    private Indentation() {}

    static @Nullable Rejection explain(Failure failure) {
        Word word = failure.visible();
        if (word.kind == Kind.END) {
            return null;
        }
        if (failure.found.isImplied()) {
            return cutShort(failure, word);
        }
        Word start = failure.lineStart();
        Word item = failure.closedBlockStart(start);
        boolean lacksIn = failure.needs("in") && !failure.lineGoesOnTo("=", "|", "::", ":", "->");
        if (item != null && !lacksIn && !start.isAny("in", "then", "else", "where") && !start.closesBracket()) {
            return Nodes.syntax(
                    start.span(),
                    "This line starts to the left of " + failure.quote(item) + " on line " + failure.line(item)
                            + ", so it is outside that block. To be part of it, it must start in the same column, "
                            + item.column + ".");
        }
        if (word.isAny("=", "->", "<-", "::", ":")
                && failure.continuesLine()
                && !start.equals(word)
                && start.kind != Kind.OPERATOR
                && start.kind != Kind.KEYWORD
                && !failure.needs("of")) {
            return Nodes.syntax(
                    start.span(),
                    "This line is indented further than the one above, so it is read as part of it. To start something new, it must line up with the start of the item above.");
        }
        return null;
    }

    /** A line ended a block, or began its next item, while something was still open. */
    private static @Nullable Rejection cutShort(Failure failure, Word word) {
        boolean continuation = failure.expected().contains(word.text())
                || word.kind == Kind.OPERATOR
                || word.isAny("then", "else", "in", "of", ",");
        if (!word.startsLine || (!continuation && failure.before(1).endsOperand())) {
            return null;
        }
        return Nodes.syntax(
                word.span(),
                continuation
                        ? "This line must be indented further, since it continues the one above."
                        : "Something must follow the " + failure.quote(failure.before(1)) + " on line "
                                + failure.line(failure.before(1))
                                + ". If this line is meant to, it must be indented further.");
    }
}
