package dev.cutaway.internal.benchmarks.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;

/** Wall time. */
final class Stopwatch {
    private Stopwatch() {}

    static Duration time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Runs a command, which must succeed. */
    static Duration time(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        return time(() -> {
            try {
                int code = builder.start().onExit().join().exitValue();
                if (code != 0) {
                    throw new IllegalStateException(command.get(0) + " exited with the code " + code);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
