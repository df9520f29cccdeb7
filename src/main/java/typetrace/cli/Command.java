package typetrace.cli;

/** One of the things that the program does. */
interface Command {
    Usage usage();

    /** Returns the exit status. */
    int run(Invocation invocation);
}
