package typetrace.check.read;

/** Stops the reading of a line. The message says what was expected there. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;

    public Unreadable(int line, String message) {
        super(message, null, false, false);
        this.line = line;
    }

    public int line() {
        return line;
    }
}
