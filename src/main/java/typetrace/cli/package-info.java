/** Everything between the user's shell and the engine: options, files, terminals and exit statuses. */
@NullMarked
package typetrace.cli;

import org.jspecify.annotations.NullMarked;
