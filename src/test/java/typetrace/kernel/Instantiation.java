package typetrace.kernel;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import typetrace.types.Type;

/** Finds types for some variables that turn patterns into given types. It matches one way and never unifies. */
final class Instantiation {
    private final Set<Type.Var> open;
    private final Map<Type.Var, Type> chosen = new HashMap<>();

    Instantiation(Collection<Type.Var> variables) {
        open = Set.copyOf(variables);
    }

    boolean isSettled(Type pattern) {
        return pattern.variables().stream()
                .allMatch(variable -> !open.contains(variable) || chosen.containsKey(variable));
    }

    Type fill(Type pattern) {
        return pattern.substitute(chosen);
    }

    /** Only a guess is made on the way down. What counts is that the pattern, once filled in, is the type. */
    boolean match(Type pattern, Type type) {
        guess(pattern, type);
        return fill(pattern).equals(type);
    }

    private void guess(Type pattern, Type type) {
        if (pattern instanceof Type.Var variable && open.contains(variable)) {
            chosen.putIfAbsent(variable, type);
        } else if (pattern instanceof Type.Row wanted && type instanceof Type.Row row) {
            Map<String, Type> others = new TreeMap<>(row.fields());
            wanted.fields()
                    .forEach((label, field) -> guess(field, Objects.requireNonNullElse(others.remove(label), field)));
            guess(wanted.rest(), Type.row(others, row.rest()));
        } else if (pattern instanceof Type.App app
                && type instanceof Type.Con con
                && !con.parts().isEmpty()) {
            int last = con.parts().size() - 1;
            guess(app.head(), new Type.Con(con.name(), con.parts().subList(0, last)));
            guess(app.argument(), con.parts().get(last));
        } else if (pattern != null && pattern.parts().size() == type.parts().size()) {
            for (int i = 0; i < type.parts().size(); i++) {
                guess(pattern.parts().get(i), type.parts().get(i));
            }
        }
    }
}
