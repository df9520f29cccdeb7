/** Source text and the one syntax tree that Haskell, OCaml and Elm all lower into. */
@NullMarked
package typetrace.syntax;

import org.jspecify.annotations.NullMarked;
