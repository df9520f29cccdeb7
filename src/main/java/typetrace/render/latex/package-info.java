/** Prints a document as LaTeX that fits its line and its page: blocks become items, and items become source. */
@NullMarked
package typetrace.render.latex;

import org.jspecify.annotations.NullMarked;
