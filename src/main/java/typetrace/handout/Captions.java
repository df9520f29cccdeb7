package typetrace.handout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import typetrace.document.Block;
import typetrace.document.Document;

/** A derivation names its language and its style. A handout need say them again only when they change. */
public final class Captions {
    private @Nullable Block last;

    /** A worksheet keeps its caption, since it is handed in on its own. */
    public Document unlessRepeated(Document derivation, boolean worksheet) {
        List<Block> blocks = new ArrayList<>(derivation.blocks());
        int at = 0;
        while (at < blocks.size() && blocks.get(at) instanceof Block.Listing) {
            at++;
        }
        if (at == 0 || at == blocks.size() || !(blocks.get(at) instanceof Block.Paragraph caption)) {
            return derivation;
        }
        if (caption.equals(last) && !worksheet) {
            blocks.remove(at);
        }
        last = caption;
        return new Document(derivation.title(), derivation.source(), blocks);
    }
}
