/** What the renderers of all formats share. */
@NullMarked
package typetrace.render.common;

import org.jspecify.annotations.NullMarked;
