/** The playground: the engine compiled for the browser by TeaVM, and the page around it. */
@NullMarked
package typetrace.web;

import org.jspecify.annotations.NullMarked;
