package dev.cutaway.internal.cli;

/** Until it is closed, runs an action if the JVM is asked to end, as by Ctrl-C. */
final class OnInterrupt implements AutoCloseable {
    private final Thread hook;

    OnInterrupt(Runnable action) {
        hook = new Thread(action, "cutaway-interrupt");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The action is under way, and the JVM halts when it ends.
        }
    }
}
