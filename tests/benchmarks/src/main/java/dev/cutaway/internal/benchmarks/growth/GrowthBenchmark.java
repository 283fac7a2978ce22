package dev.cutaway.internal.benchmarks.growth;

import dev.cutaway.simulator.RunOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Plays each workload at its usual size and at ten times that, in turns, so that a busy moment hurts both alike. */
public final class GrowthBenchmark {
    private static final int FACTOR = 10;
    private static final int DEFAULT_ROUNDS = 3;

    private GrowthBenchmark() {}

    /** Takes {@code --real}, {@code --rounds N} and the names of workloads. */
    public static void main(String[] arguments) {
        RunOptions options = RunOptions.defaults().withInProcess(true).withProcessLimit(Workload.PROCESS_LIMIT);
        int rounds = DEFAULT_ROUNDS;
        List<Workload> workloads = new ArrayList<>();
        for (Iterator<String> words = List.of(arguments).iterator(); words.hasNext(); ) {
            String word = words.next();
            String count = word.equals("--rounds") && words.hasNext() ? words.next() : "";
            if (count.matches("[1-9]\\d{0,3}")) {
                rounds = Integer.parseInt(count);
            } else if (word.equals("--real")) {
                options = options.withInProcess(false);
            } else {
                named(word).ifPresentOrElse(workloads::add, GrowthBenchmark::exitWithUsage);
            }
        }
        System.out.println("| work      |   usual |   large |      ms |      ms | ratio |      MB |      MB | ratio |");
        System.out.println("| --------- | ------: | ------: | ------: | ------: | ----: | ------: | ------: | ----: |");
        for (Workload workload : workloads.isEmpty() ? List.of(Workload.values()) : workloads) {
            compare(workload, options, rounds);
        }
    }

    private static void compare(Workload workload, RunOptions options, int rounds) {
        int size = workload.usualSize();
        if (options.inProcess()) {
            // Compiling would otherwise count towards the small size, and flatter the ratio.
            Cost.of(workload, FACTOR * size, options);
            Cost.of(workload, size, options);
        }
        List<Cost> usualCosts = new ArrayList<>();
        List<Cost> largeCosts = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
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

    private static Optional<Workload> named(String word) {
        return Arrays.stream(Workload.values())
                .filter(workload -> workload.toString().equals(word))
                .findFirst();
    }

    private static void exitWithUsage() {
        System.err.println("usage: scripts/bench growth [--real] [--rounds N] " + Arrays.toString(Workload.values()));
        System.exit(2);
    }
}
