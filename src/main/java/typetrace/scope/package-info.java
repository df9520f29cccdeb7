/** What names mean: the declarations of a program, and of the preludes that it draws on. */
@NullMarked
package typetrace.scope;

import org.jspecify.annotations.NullMarked;
