package typetrace.handout;

import typetrace.document.Document;
import typetrace.render.common.RenderOptions;

/** What takes the place of a block, and how to print it. The document of a block that prints nothing has no blocks. */
public record Filling(Document document, RenderOptions options) {
    boolean isEmpty() {
        return document.blocks().isEmpty();
    }
}
