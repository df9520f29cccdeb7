package typetrace.render.latex;

import typetrace.render.RenderOptions;
import typetrace.render.tex.Geometry;

/**
 * What a trace is measured for, in points.
 *
 * @param height the greatest height of anything that cannot be broken
 */
record Sheet(RenderOptions options, int width, int height) {
    private static final int LEAST_WIDTH = 120;
    private static final int GREATEST_WIDTH = 5000;

    /** A fragment does not know its document, so it fits the article class at 10, 11 and 12 pt, and beamer's 4:3. */
    static Sheet of(RenderOptions options) {
        boolean whole = options.standalone();
        return switch (options.medium()) {
            case PAGES -> of(options, whole ? 450 : 315, 330);
            case SLIDES -> of(options, whole ? 398 : 272, whole ? 205 : 185);
            case FIGURE -> of(options, whole ? 450 : 315, 400);
        };
    }

    private static Sheet of(RenderOptions options, int usualWidth, int height) {
        int width = options.width() == 0 ? usualWidth : options.width();
        return new Sheet(options, Math.max(LEAST_WIDTH, Math.min(width, GREATEST_WIDTH)), height);
    }

    boolean isSlides() {
        return options.medium() == RenderOptions.Medium.SLIDES;
    }

    Geometry geometry() {
        return switch (options.proofPackage()) {
            case EBPROOF -> Geometry.EBPROOF;
            case BUSSPROOFS -> Geometry.BUSSPROOFS;
            case MATHPARTIR -> Geometry.MATHPARTIR;
        };
    }
}
