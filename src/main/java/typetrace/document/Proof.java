package typetrace.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a proof tree.
 *
 * @param rule the rule's name with its brackets, as in "(app)", or a blank
 * @param conditions what the rule needs besides its premises, such as "α fresh"
 */
public record Proof(
        Formula conclusion,
        Text rule,
        List<Formula> conditions,
        List<Proof> premises,
        @Nullable Cue cue) {}
