package typetrace.render;

import typetrace.document.Document;
import typetrace.render.common.RenderOptions;
import typetrace.render.html.HtmlRenderer;
import typetrace.render.latex.LatexRenderer;
import typetrace.render.markdown.MarkdownRenderer;
import typetrace.render.text.TextRenderer;

/** Prints a document in the format that the options name. */
public final class Renderer {
    private Renderer() {}

    public static String render(Document document, RenderOptions options) {
        return switch (options.format()) {
            case TEXT -> TextRenderer.render(document, options);
            case MARKDOWN -> MarkdownRenderer.render(document, options);
            case LATEX -> LatexRenderer.render(document, options);
            case HTML -> HtmlRenderer.render(document);
        };
    }
}
