/** The one type language of Haskell, OCaml and Elm: types, constraints and schemes. */
@NullMarked
package typetrace.types;

import org.jspecify.annotations.NullMarked;
