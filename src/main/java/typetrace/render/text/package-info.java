/** Prints a document for a terminal or a plain text file. */
@NullMarked
package typetrace.render.text;

import org.jspecify.annotations.NullMarked;
