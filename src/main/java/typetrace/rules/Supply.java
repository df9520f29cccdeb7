package typetrace.rules;

import typetrace.types.Type;

/** Hands out type variables, each with an id of its own. */
public final class Supply {
    private int next;

    public Type.Var variable(String name) {
        return new Type.Var(next++, name);
    }

    Type.Rigid rigid(String name) {
        return new Type.Rigid(next++, name);
    }
}
