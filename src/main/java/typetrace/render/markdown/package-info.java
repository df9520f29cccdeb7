/** Prints a document as Markdown that GitHub, VS Code and pandoc read alike. */
@NullMarked
package typetrace.render.markdown;

import org.jspecify.annotations.NullMarked;
