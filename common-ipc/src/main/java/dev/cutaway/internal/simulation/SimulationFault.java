package dev.cutaway.internal.simulation;

import org.jspecify.annotations.Nullable;

/** A bug of Cutaway's own: an exception that no task caught, or a process that could not be started. */
public final class SimulationFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    SimulationFault(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** A fault of another JVM, whose stack trace has come as text. */
    static SimulationFault remote(String message, String stackTrace) {
        Throwable original = new RuntimeException(stackTrace.strip());
        original.setStackTrace(new StackTraceElement[0]);
        return new SimulationFault(message, original);
    }

    static SimulationFault in(String where, Throwable cause) {
        return new SimulationFault("fault in " + where + ": " + cause, cause);
    }
}
