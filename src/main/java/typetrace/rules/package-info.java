/**
 * The typing rules, as data, and the choice of a rule for each piece of a program. Inference, the rule sheet and the
 * homework checker all work from what this package makes: a {@link typetrace.rules.Term}.
 */
@NullMarked
package typetrace.rules;

import org.jspecify.annotations.NullMarked;
