package dev.cutaway.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/**
 * Until it is closed, runs an action if the JVM is asked to end, as by Ctrl-C. The action then has the last word: the
 * thread that it has cut short goes no further than here, and so reports nothing of what broke under its feet.
 */
final class OnInterrupt implements AutoCloseable {
    static final String REASON = "The run was interrupted.";
    private static final int SECONDS_TO_FINISH_EARLY = 20;

    private final Thread hook;

    OnInterrupt(Runnable action) {
        hook = new Thread(action, "cutaway-interrupt");
        unlessEnding(() -> Runtime.getRuntime().addShutdownHook(hook));
    }

    /** Runs a command that Ctrl-C asks to stop, and then gives the time to write what it has. Returns its exit code. */
    static int finishEarly(Runnable stop, IntSupplier command) {
        CountDownLatch written = new CountDownLatch(1);
        try (OnInterrupt hook = new OnInterrupt(() -> {
            stop.run();
            try {
                var unused = written.await(SECONDS_TO_FINISH_EARLY, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        })) {
            try {
                return command.getAsInt();
            } finally {
                written.countDown();
            }
        }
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
