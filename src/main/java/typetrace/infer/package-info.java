/**
 * Hindley-Milner inference with type classes. Three walkers interpret the same rules in three orders, and share one
 * unifier and one generalisation. With recording off, the same code is the fast path.
 */
@NullMarked
package typetrace.infer;

import org.jspecify.annotations.NullMarked;
