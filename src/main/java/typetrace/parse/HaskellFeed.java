package typetrace.parse;

import java.util.List;
import typetrace.grammar.HaskellParser;
import typetrace.parse.Word.Kind;
import typetrace.support.English;
import typetrace.syntax.Language;

/** Haskell's words, with layout. */
final class HaskellFeed extends Layout {
    private static final Lexicon LEXICON = new Lexicon(HaskellParser.VOCABULARY, "default", "foreign", "∅", "≐");

    /** These change nothing that typetrace does. */
    private static final List<String> HARMLESS =
            List.of("Haskell98", "Haskell2010", "NoMonomorphismRestriction", "UnicodeSyntax", "Safe", "Trustworthy");

    HaskellFeed(Passage passage) {
        super(pastPragmas(passage.scanner(Language.HASKELL)), LEXICON, passage, Language.HASKELL);
    }

    private static Scanner pastPragmas(Scanner scanner) {
        while (scanner.peek(0).kind == Kind.PRAGMA) {
            Word pragma = scanner.next();
            for (String extension : Nodes.rest(
                    List.of(pragma.text().replaceAll("[{}#,-]", " ").strip().split("\\s+", -1)))) {
                if (!HARMLESS.contains(extension)) {
                    throw Nodes.unsupported(pragma.span(), "language extensions, such as " + English.code(extension));
                }
            }
        }
        return scanner;
    }

    @Override
    void refine(Word word) {
        if (word.kind == Kind.LAST_OPERATOR
                && (word.isAny("::", "~") || (word.text().startsWith("`") && previous.is("(")))) {
            word.kind = Kind.OPERATOR;
        }
    }

    @Override
    boolean opensBlock(Word word) {
        return word.kind == Kind.KEYWORD && word.isAny("let", "where", "do", "of");
    }
}
