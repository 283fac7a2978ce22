package dev.cutaway.internal.benchmarks.ipc;

import dev.cutaway.internal.benchmarks.Median;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** What one contender achieved. */
record Figures(double roundTripMicros, double p99Micros, double messagesPerSecond, double bytesPerSecond) {
    private static final int ROUND_TRIPS_A_BATCH = 500;
    private static final int MESSAGES_A_BATCH = 5000;
    private static final int CHUNKS_A_BATCH = 64;

    /** Runs each of the three trials for about this long. */
    static Figures measure(Contender contender, Duration trial) throws Exception {
        List<long[]> batches = new ArrayList<>();
        batchesPerSecond(trial, () -> {
            batches.add(new long[ROUND_TRIPS_A_BATCH]);
            contender.roundTrips(batches.get(batches.size() - 1));
        });
        long[] nanos = batches.stream().flatMapToLong(Arrays::stream).sorted().toArray();
        return new Figures(
                nanos[nanos.length / 2] / 1000.0,
                nanos[nanos.length / 100 * 99] / 1000.0,
                batchesPerSecond(trial, () -> contender.oneWay(MESSAGES_A_BATCH)) * MESSAGES_A_BATCH,
                batchesPerSecond(trial, () -> contender.bulk(CHUNKS_A_BATCH)) * CHUNKS_A_BATCH * Contender.CHUNK_BYTES);
    }

    static Figures medianOf(List<Figures> rounds) {
        return new Figures(
                median(rounds, Figures::roundTripMicros),
                median(rounds, Figures::p99Micros),
                median(rounds, Figures::messagesPerSecond),
                median(rounds, Figures::bytesPerSecond));
    }

    String toJson() {
        return String.format(
                Locale.ROOT,
                "{\"roundTripMicros\": %.1f, \"p99Micros\": %.1f, \"messagesPerSecond\": %.0f, \"bytesPerSecond\": %.0f}",
                roundTripMicros,
                p99Micros,
                messagesPerSecond,
                bytesPerSecond);
    }

    String toTableRow(String name) {
        return String.format(
                Locale.ROOT,
                "| %-11s | %9.1f | %8.1f | %,14.0f | %,9.0f |",
                name,
                roundTripMicros,
                p99Micros,
                messagesPerSecond,
                bytesPerSecond / 1e6);
    }

    private interface Batch {
        void run() throws Exception;
    }

    private static double batchesPerSecond(Duration trial, Batch batch) throws Exception {
        long start = System.nanoTime();
        int batches = 0;
        do {
            batch.run();
            batches++;
        } while (System.nanoTime() - start < trial.toNanos());
        return batches * 1e9 / (System.nanoTime() - start);
    }

    private static double median(List<Figures> rounds, ToDoubleFunction<Figures> figure) {
        return Median.of(rounds.stream().mapToDouble(figure));
    }
}
