package typetrace.engine;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import typetrace.syntax.Problem;
import typetrace.syntax.Rejection;
import typetrace.syntax.Span;

/** Runs work so that nothing but an answer or a {@link Rejection} comes of it. */
public final class Guard {
    /** Room for the longest flat input. The system reserves it, and commits only what is used. */
    private static final long STACK_BYTES = 512L * 1024 * 1024;

    private Guard() {}

    /** Turns an exhausted stack or heap into a limit, and a fault of typetrace's own into one line. */
    public static <T> T call(Supplier<T> work) {
        try {
            return work.get();
        } catch (Rejection rejection) {
            throw rejection;
        } catch (StackOverflowError e) {
            throw Problem.Kind.LIMIT.at(Span.NONE, "The input is nested deeper than the limit of the stack.");
        } catch (OutOfMemoryError e) {
            throw Problem.Kind.LIMIT.at(Span.NONE, "The input needs more memory than the limit of the Java heap.");
        } catch (RuntimeException | AssertionError | LinkageError e) {
            throw Problem.Kind.INTERNAL.at(Span.NONE, "This is a fault in typetrace, not in the input: " + oneLine(e));
        }
    }

    /** The same on a thread of its own, because the walkers recurse as deep as the program nests. */
    public static <T> T onDeepStack(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(() -> call(work));
        deepThread(task).start();
        return await(task);
    }

    public static Thread deepThread(Runnable work) {
        return new Thread(null, work, "typetrace", STACK_BYTES);
    }

    /** The result of work on another thread. What it throws is thrown here. */
    public static <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted while waiting for typetrace");
        }
    }

    private static String oneLine(Throwable fault) {
        String places = Stream.of(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("typetrace."))
                .limit(3)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .collect(Collectors.joining(" < "));
        return fault.toString().replace('\n', ' ') + " (" + places + ")";
    }
}
