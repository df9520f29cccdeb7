/**
 * What the LaTeX and Markdown renderers share: they both write TeX math, and neither can ask TeX how wide it is. This
 * package measures formulas, breaks them into lines, and cuts proof trees into parts that fit.
 */
@NullMarked
package typetrace.render.tex;

import org.jspecify.annotations.NullMarked;
