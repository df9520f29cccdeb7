package typetrace.parse;

import java.util.ArrayList;
import java.util.List;
import typetrace.parse.Passage.Content;
import typetrace.parse.Word.Kind;
import typetrace.syntax.Declaration;
import typetrace.syntax.Expr;
import typetrace.syntax.Language;
import typetrace.syntax.TypeDefinition;

/** Reads the top level of Haskell or Elm: one block, whose types and whose values may come in any order. */
abstract class ModuleReader extends Reader {
    final Definitions values = new Definitions();
    final List<TypeDefinition> types = new ArrayList<>();
    final List<Declaration> classes = new ArrayList<>();
    private final List<Declaration> imports = new ArrayList<>();
    private final Layout layout;

    ModuleReader(Passage passage, Layout layout, Language language) {
        super(passage, layout, language);
        this.layout = layout;
    }

    abstract Expr expression();

    /** Reads one item of the block. It should call {@link #expectItemEnd} before it lowers what it has read. */
    abstract void item();

    @Override
    List<Declaration> declarations() {
        if (layout.isBare()) {
            Word first = cursor.peek();
            Expr expression = judged(expression(), first);
            cursor.expectEnd();
            return List.of(alone(it(expression)));
        }
        cursor.take();
        while (!atBlockEnd()) {
            if (!cursor.accept(";")) {
                cursor.beginDefinition();
                item();
            }
        }
        cursor.take();
        cursor.expectEnd();
        return assemble();
    }

    final boolean atBlockEnd() {
        return cursor.peek().getType() == layout.lexicon.typeOf(Kind.CLOSE);
    }

    final void expectItemEnd(String... expected) {
        if (!atBlockEnd() && !cursor.peek().is(";")) {
            throw cursor.unexpected(expected);
        }
    }

    final void add(Declaration.Import declaration) {
        boolean late = !types.isEmpty() || !classes.isEmpty() || values.extent().isPresent();
        if (late && content != Content.SESSION) {
            throw Nodes.syntax(declaration.span(), "An `import` must come before all the definitions.");
        }
        imports.add(declaration);
    }

    private List<Declaration> assemble() {
        List<Declaration> declarations = new ArrayList<>(imports);
        if (!types.isEmpty()) {
            declarations.add(new Declaration.Types(
                    List.copyOf(types), types.get(0).span().to(Nodes.last(types).span())));
        }
        declarations.addAll(classes);
        values.extent().ifPresent(span -> declarations.add(new Declaration.Values(values.bindings(span), span)));
        return List.copyOf(declarations);
    }
}
