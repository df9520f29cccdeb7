/**
 * Reads what a student hands in. {@link typetrace.check.read.Page} takes the markup off, {@link
 * typetrace.check.read.Layout} finds the trees, and {@link typetrace.check.read.Notation} gives formulas their meaning.
 * Nothing here judges.
 */
@NullMarked
package typetrace.check.read;

import org.jspecify.annotations.NullMarked;
