/**
 * Reads Haskell, OCaml, Elm and blackboard notation into the syntax tree. {@link typetrace.parse.Parser} is the way in.
 *
 * <p>A {@code Scanner} cuts the text into words, a {@code Feed} adds what depends on their neighbours and on layout,
 * and a {@code Reader} has the language's ANTLR parser read one definition at a time and lowers it. The parsers build
 * no child lists, so lowering goes by the labels in the grammar. A {@code Failure} becomes a message in {@code Slips}.
 */
@NullMarked
package typetrace.parse;

import org.jspecify.annotations.NullMarked;
