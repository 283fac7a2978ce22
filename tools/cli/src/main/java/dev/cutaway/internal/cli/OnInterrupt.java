package dev.cutaway.internal.cli;

import java.util.concurrent.locks.LockSupport;

/**
 * Until it is closed, runs an action if the JVM is asked to end, as by Ctrl-C. The action then has the last word: the
 * thread that it has cut short goes no further than here, and so reports nothing of what broke under its feet.
 */
final class OnInterrupt implements AutoCloseable {
    private final Thread hook;

    OnInterrupt(Runnable action) {
        hook = new Thread(action, "cutaway-interrupt");
        unlessEnding(() -> Runtime.getRuntime().addShutdownHook(hook));
    }

    @Override
    public void close() {
        unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }

    private static void unlessEnding(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException shuttingDown) {
            // The JVM halts when its hooks have run.
            while (true) {
                Thread.interrupted();
                LockSupport.park();
            }
        }
    }
}
