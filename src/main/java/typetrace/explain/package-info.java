/** Turns a trace into a document. Styles choose the words here, and know nothing of any output format. */
@NullMarked
package typetrace.explain;

import org.jspecify.annotations.NullMarked;
