/** The record of an inference: immutable steps, in the order in which they ran. */
@NullMarked
package typetrace.trace;

import org.jspecify.annotations.NullMarked;
