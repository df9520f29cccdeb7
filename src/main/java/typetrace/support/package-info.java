/** Small services that every layer may use. */
@NullMarked
package typetrace.support;

import org.jspecify.annotations.NullMarked;
