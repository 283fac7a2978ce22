package dev.cutaway.internal.benchmarks.browser;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.simulator.report.MemoryMeter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** The most memory that all of this JVM's descendants hold at once. Sampling is slow, so no time is taken meanwhile. */
final class PeakMemory {
    private static final Duration PAUSE = Duration.ofMillis(10);

    private PeakMemory() {}

    static double megabytesDuring(Runnable work) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(work, task -> new Thread(task).start());
        double peak = 0;
        while (!done.isDone()) {
            peak = Math.max(peak, megabytesNow());
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        done.join();
        return peak;
    }

    static double megabytesNow() {
        List<Long> tree = descendants();
        JsonObject bytesByPid = MemoryMeter.measure(tree).object("bytesByPid");
        // When a process ends, the others' shares of its pages grow, and the sample counts those pages twice.
        return descendants().containsAll(tree)
                ? bytesByPid.keySet().stream().mapToLong(bytesByPid::longValue).sum() / (double) (1 << 20)
                : 0;
    }

    private static List<Long> descendants() {
        return ProcessHandle.current().descendants().map(ProcessHandle::pid).toList();
    }
}
