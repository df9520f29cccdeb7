/** Prints a document as text, Markdown, LaTeX or HTML. Renderers choose marks, and know no typing rule. */
@NullMarked
package typetrace.render;

import org.jspecify.annotations.NullMarked;
