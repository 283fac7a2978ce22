package dev.cutaway.simulator;

/** A fault of Cutaway's own. A page that throws, hangs or crashes is a result, and never causes one. */
public final class SimulatorException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SimulatorException(String message, Throwable cause) {
        super(message, cause);
    }
}
