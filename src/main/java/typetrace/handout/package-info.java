/** Documents whose prose an instructor writes, and whose derivations typetrace fills in. */
@NullMarked
package typetrace.handout;

import org.jspecify.annotations.NullMarked;
