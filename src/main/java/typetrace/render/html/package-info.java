/** Prints a document as HTML that reads as it is, and that a small script turns into something to step through. */
@NullMarked
package typetrace.render.html;

import org.jspecify.annotations.NullMarked;
