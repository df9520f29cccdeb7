/** The settings that make a trace look like one course's notes, and the file format that holds them. */
@NullMarked
package typetrace.course;

import org.jspecify.annotations.NullMarked;
