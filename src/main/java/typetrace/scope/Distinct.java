package typetrace.scope;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import typetrace.support.English;
import typetrace.syntax.Name;
import typetrace.syntax.Problem;

/** Checks that names which are bound together differ. */
public final class Distinct {
    private Distinct() {}

    /** In the complaint, {@code %s} stands for the first name that comes again. */
    public static void names(List<Name> names, String complaint) {
        Set<String> seen = new HashSet<>();
        for (Name name : names) {
            if (!seen.add(name.text())) {
                throw Problem.Kind.DUPLICATE.at(name.span(), complaint.replace("%s", English.code(name.text())));
            }
        }
    }
}
