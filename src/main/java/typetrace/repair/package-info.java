/** Looks for a small change that makes an ill-typed definition well-typed, and tries each on the real inferencer. */
@NullMarked
package typetrace.repair;

import org.jspecify.annotations.NullMarked;
