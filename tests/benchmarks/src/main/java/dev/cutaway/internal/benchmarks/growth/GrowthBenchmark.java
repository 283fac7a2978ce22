package dev.cutaway.internal.benchmarks.growth;

import dev.cutaway.internal.benchmarks.BenchArguments;
import dev.cutaway.simulator.RunOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Plays each workload at its usual size and at ten times that, in turns, so that a busy moment hurts both alike. */
public final class GrowthBenchmark {
    private static final int FACTOR = 10;
    private static final int DEFAULT_ROUNDS = 3;

    private GrowthBenchmark() {}

    /** Takes {@code --real}, {@code --tiny}, {@code --rounds N} and the names of workloads. */
    public static void main(String[] arguments) {
        List<String> words = Stream.concat(
                        Stream.of("--real"), Stream.of(Workload.values()).map(Workload::toString))
                .toList();
        BenchArguments asked = BenchArguments.parse("growth", arguments, DEFAULT_ROUNDS, words);
        RunOptions options =
                RunOptions.defaults().withInProcess(!asked.has("--real")).withProcessLimit(Workload.PROCESS_LIMIT);
        List<Workload> workloads = Stream.of(Workload.values())
                .filter(workload -> asked.has(workload.toString()))
                .toList();
        System.out.println("| work      |   usual |   large |      ms |      ms | ratio |      MB |      MB | ratio |");
        System.out.println("| --------- | ------: | ------: | ------: | ------: | ----: | ------: | ------: | ----: |");
        for (Workload workload : workloads.isEmpty() ? List.of(Workload.values()) : workloads) {
            compare(workload, options, asked);
        }
    }

    private static void compare(Workload workload, RunOptions options, BenchArguments asked) {
        int size = asked.tiny() ? 2 : workload.usualSize();
        if (options.inProcess() && !asked.tiny()) {
            // Compiling would otherwise count towards the small size, and flatter the ratio.
            Cost.of(workload, FACTOR * size, options);
            Cost.of(workload, size, options);
        }
        List<Cost> usualCosts = new ArrayList<>();
        List<Cost> largeCosts = new ArrayList<>();
        for (int round = 0; round < asked.rounds(); round++) {
            usualCosts.add(Cost.of(workload, size, options));
            largeCosts.add(Cost.of(workload, FACTOR * size, options));
        }
        Cost usual = Cost.medianOf(usualCosts);
        Cost large = Cost.medianOf(largeCosts);
        System.out.printf(
                Locale.ROOT,
                "| %-9s | %7d | %7d | %7.0f | %7.0f | %5.1f | %7.1f | %7.1f | %5.1f |%n",
                workload,
                size,
                FACTOR * size,
                usual.millis(),
                large.millis(),
                large.millis() / usual.millis(),
                usual.megabytes(),
                large.megabytes(),
                large.megabytes() / usual.megabytes());
    }
}
