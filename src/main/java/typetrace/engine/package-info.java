/** The pipeline from source to answer and document, which the command line, the facade and the browser all run. */
@NullMarked
package typetrace.engine;

import org.jspecify.annotations.NullMarked;
