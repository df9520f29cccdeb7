/**
 * Judges a student's own derivation by the rules. A slip is blamed once: a step is right if it follows from the lines
 * before it as they are written, or as they should have been written.
 */
@NullMarked
package typetrace.check;

import org.jspecify.annotations.NullMarked;
