package typetrace.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import typetrace.parse.Passage.Content;
import typetrace.parse.Word.Kind;
import typetrace.syntax.Language;

/**
 * The layout algorithm of the Haskell report, section 10.3, which serves Elm as well. It marks where indentation opens a
 * block, starts its next item and closes it. The parser applies the parse-error rule through {@link #closeBlock}.
 */
abstract class Layout extends Feed {
    /** How many words it may take to tell a bare expression from a definition. */
    private static final int HORIZON = 100_000;

    /** The column of a block or record in braces, inside which indentation means nothing. */
    private static final int BRACES = 0;

    /** @param start the offset just after its keyword */
    private record Block(String keyword, int column, int start) {}

    private final List<Block> blocks = new ArrayList<>();
    private final Deque<Word> ready = new ArrayDeque<>();
    private final Content content;
    private final boolean bare;

    /** The keyword whose block the next word opens. */
    private @Nullable String opener;

    Layout(Scanner scanner, Lexicon lexicon, Passage passage, Language language) {
        super(scanner, lexicon, passage.lexemes());
        this.content = passage.content();
        this.bare = content.isTypes() || (content != Content.PRELUDE && holdsExpression(language));
        boolean header = language == Language.HASKELL && scanner.peek(0).is("module");
        this.opener = bare || header ? null : "";
    }

    /** Settles the kind of a word from its neighbours. */
    abstract void refine(Word word);

    /** Whether a block follows this word, which has just been taken. */
    abstract boolean opensBlock(Word word);

    /** Whether braces can stand around a block. */
    abstract boolean hasBraces();

    /** Whether there is one expression or type here, and so no block of definitions. */
    final boolean isBare() {
        return bare;
    }

    private boolean holdsExpression(Language language) {
        Word first = scanner.peek(0);
        boolean haskell = language == Language.HASKELL;
        if (first.kind == Kind.END
                || first.isAny("module", "import", "type", "infix")
                || (haskell
                        ? content == Content.SESSION
                                || first.isAny(
                                        "{",
                                        "data",
                                        "newtype",
                                        "class",
                                        "instance",
                                        "infixl",
                                        "infixr",
                                        "default",
                                        "foreign",
                                        "deriving")
                        : first.isAny("port", "effect"))) {
            return false;
        }
        return (haskell && first.is("let")) ? letHasIn() : !defines(haskell ? "|" : ":");
    }

    /** At GHCi's prompt, {@code let f x = e} without {@code in} is a definition. */
    private boolean letHasIn() {
        int open = 0;
        for (int i = 0; i < HORIZON && scanner.peek(i).kind != Kind.END; i++) {
            Word word = scanner.peek(i);
            open += word.is("let") ? 1 : word.is("in") ? -1 : 0;
            if (open == 0 || (word.is("in") && startsTopLine(word))) {
                return true;
            }
        }
        return false;
    }

    /** Whether an {@code =} or a second item comes before anything that only an expression has. */
    private boolean defines(String alsoDefining) {
        int depth = 0;
        for (int i = 0; i < HORIZON && scanner.peek(i).kind != Kind.END; i++) {
            Word word = scanner.peek(i);
            if (depth == 0 && word.isAny("let", "if", "case", "do", "\\")) {
                return false;
            }
            boolean secondItem = i > 0
                    && startsTopLine(word)
                    && word.kind != Kind.OPERATOR
                    && scanner.peek(i - 1).endsOperand();
            if (depth == 0 && (secondItem || word.isAny("=", ";", ",", alsoDefining))) {
                return true;
            }
            depth += word.nesting();
        }
        return false;
    }

    private boolean startsTopLine(Word word) {
        return word.startsLine && word.column <= scanner.peek(0).column && content != Content.JUDGEMENT;
    }

    @Override
    final Word next() {
        if (ready.isEmpty()) {
            advance();
        }
        return ready.remove();
    }

    @Override
    final Collection<Word> pending() {
        return ready;
    }

    @Override
    final boolean closeBlock() {
        boolean implicit = indentation() != BRACES;
        if (implicit) {
            pop();
        }
        return implicit;
    }

    private void advance() {
        Word word = scanner.next();
        while (word.kind == Kind.PRAGMA) {
            word = scanner.next();
        }
        if (word.kind == Kind.TYPE_VARIABLE && !content.isTypes()) {
            word.kind = Kind.UNKNOWN;
        } else if (word.kind == Kind.OPERATOR
                && scanner.peek(0).is(")")
                && !word.isAny("->", "..", "=", "|", "\\", "@", "<-", "=>")) {
            word.kind = Kind.LAST_OPERATOR;
        }
        refine(word);
        Kind role = hasBraces() && word.is("{")
                ? openBraces()
                : hasBraces() && word.is("}") ? closeBraces(word) : indent(word);
        ready.add(take(word));
        if (role != null) {
            word.setType(lexicon.typeOf(role));
        }
        opener = opensBlock(word) ? word.text() : null;
    }

    /** Gives the role of the brace, if it belongs to a block and not to a record. */
    private @Nullable Kind openBraces() {
        blocks.add(new Block(opener == null ? "{" : opener, BRACES, 0));
        return opener == null ? null : Kind.OPEN;
    }

    private @Nullable Kind closeBraces(Word brace) {
        if (opener != null) {
            open(opener, brace);
        }
        if (blocks.stream().noneMatch(block -> block.column == BRACES)) {
            return null;
        }
        while (closeBlock()) {
            ready.add(implied(Kind.CLOSE));
        }
        return pop().keyword.equals("{") ? null : Kind.CLOSE;
    }

    private @Nullable Kind indent(Word word) {
        boolean opened = opener != null && open(opener, word);
        if (!opened && (word.startsLine || word.kind == Kind.END)) {
            newLine(word);
        }
        return null;
    }

    /** False if the word is not indented enough, which leaves the block empty. */
    private boolean open(String keyword, Word first) {
        ready.add(implied(Kind.OPEN));
        // GHC lets a `do` block line up with the block around it.
        int least = keyword.equals("do") ? indentation() : indentation() + 1;
        if (first.kind == Kind.END || first.column < least) {
            ready.add(implied(Kind.CLOSE));
            return false;
        }
        int column = keyword.isEmpty() && !first.startsLine ? 1 : first.column;
        blocks.add(new Block(keyword, column, previous.end()));
        return true;
    }

    private void newLine(Word word) {
        int column = word.kind == Kind.END ? 0 : word.column;
        Block closed = null;
        while (column < indentation()) {
            closed = pop();
            ready.add(implied(Kind.CLOSE));
        }
        boolean ending = word.kind == Kind.END || word.closesBracket() || word.isAny("then", "else", "of", "in", ",");
        if (closed != null && !ending && !(word.is("where") && !closed.keyword.equals("of"))) {
            lexemes.bracket(closed.start, previous.end(), hasBraces() ? "{}" : "[]");
        }
        if (column == indentation() && column != BRACES) {
            ready.add(implied(Kind.NEXT));
            if (!ending && !word.isAny("where", ";") && !previous.is(";")) {
                lexemes.separateAfter(previous);
            }
        }
    }

    private int indentation() {
        return blocks.isEmpty() ? BRACES : Nodes.last(blocks).column;
    }

    private Block pop() {
        return blocks.remove(blocks.size() - 1);
    }
}
