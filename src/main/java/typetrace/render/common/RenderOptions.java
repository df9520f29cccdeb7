package typetrace.render.common;

/**
 * How to print a document. A format ignores the options that are not its own.
 *
 * @param width columns of text or points of LaTeX; 0 is the format's usual width
 * @param standalone a whole LaTeX document in place of a fragment
 * @param math whether Markdown may hold math; without it, trees are code blocks
 */
public record RenderOptions(
        Format format,
        int width,
        boolean ascii,
        boolean color,
        boolean standalone,
        ProofPackage proofPackage,
        Medium medium,
        boolean math) {

    public enum Format {
        TEXT,
        MARKDOWN,
        LATEX,
        HTML
    }

    public enum ProofPackage {
        EBPROOF,
        BUSSPROOFS,
        MATHPARTIR
    }

    /** What LaTeX output is set on. */
    public enum Medium {
        PAGES,
        SLIDES,
        /** One tree, cropped tight. */
        FIGURE
    }

    public static RenderOptions of(Format format) {
        return new RenderOptions(format, 0, false, false, false, ProofPackage.EBPROOF, Medium.PAGES, true);
    }
}
