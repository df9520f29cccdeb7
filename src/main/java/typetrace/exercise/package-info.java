/** Worksheets, which are derivations with gaps, and generated problems with their keys. */
@NullMarked
package typetrace.exercise;

import org.jspecify.annotations.NullMarked;
