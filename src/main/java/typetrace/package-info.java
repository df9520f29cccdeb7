/**
 * The Java API, for autograders: {@link typetrace.Typetrace}. Every package below this one is internal and may change in
 * any release.
 */
@NullMarked
package typetrace;

import org.jspecify.annotations.NullMarked;
