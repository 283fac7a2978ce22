package dev.cutaway.internal.simulation;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** What a child is to the operating system when there are real processes. */
sealed interface ChildBody {
    long pid();

    /** Ends it at once. */
    void kill();

    /** Ends it, and waits until it has left nothing behind. */
    void dispose();

    /** Ask only once it is lost. */
    default boolean endedByCtrlC() {
        return false;
    }

    /** Why it ended without a word. Ask only once it is disposed of. */
    default Ending ending() {
        return Ending.KILLED_FROM_OUTSIDE;
    }

    /** What the operating system says of it. */
    Pulse.Vitals vitals();

    /** A JVM of its own. */
    record Jvm(Process process) implements ChildBody {
        private static final int REAPING_SECONDS = 10;
        private static final int EXIT_CODE_OF_SIGINT = 130;

        @Override
        public long pid() {
            return process.pid();
        }

        @Override
        public void kill() {
            process.destroyForcibly();
        }

        @Override
        public void dispose() {
            try {
                process.destroyForcibly().waitFor(REAPING_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        @Override
        public boolean endedByCtrlC() {
            dispose();
            return !process.isAlive() && process.exitValue() == EXIT_CODE_OF_SIGINT;
        }

        @Override
        public Ending ending() {
            return process.isAlive() ? Ending.KILLED_FROM_OUTSIDE : ChildJvm.endingOf(process.exitValue());
        }

        @Override
        public Pulse.Vitals vitals() {
            return Pulse.Vitals.of(process.toHandle());
        }
    }

    /** Threads of the browser's JVM, with sockets like any other child's. */
    record Guest(ChildRuntime runtime) implements ChildBody {
        @Override
        public long pid() {
            return ProcessHandle.current().pid();
        }

        @Override
        public void kill() {
            runtime.kill();
        }

        @Override
        public void dispose() {
            runtime.dispose();
        }

        @Override
        public Pulse.Vitals vitals() {
            // No signal can stop it without stopping the browser.
            return new Pulse.Vitals(Pulse.State.RUNNABLE, Duration.ZERO);
        }
    }
}
