/** The format-neutral document that a style writes and a renderer prints. It knows no typing rule and no markup. */
@NullMarked
package typetrace.document;

import org.jspecify.annotations.NullMarked;
