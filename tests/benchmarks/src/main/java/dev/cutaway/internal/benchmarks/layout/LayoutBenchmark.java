package dev.cutaway.internal.benchmarks.layout;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.benchmarks.BenchArguments;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times one whole layout of pages of each size, turn about in one JVM. Scripts force many layouts in one
 * step; the cost of a step with just one is taken off, and with it that of painting and of the step itself.
 */
public final class LayoutBenchmark {
    /** The third size tells a quadratic step from the cost of outgrowing the processor's caches. */
    private static final List<Integer> SIZES = List.of(1_000, 10_000, 100_000);

    private static final int LAYOUTS_OF_THE_LARGEST = 3;
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 5;

    private LayoutBenchmark() {}

    public static void main(String[] args) {
        BenchArguments asked = BenchArguments.parse("layout", args, ROUNDS, List.of());
        List<Integer> sizes = asked.tiny() ? List.of(20, 40, 80) : SIZES;
        System.out.println("CPU time of one layout in ms, median of " + asked.rounds());
        System.out.printf(
                Locale.ROOT,
                "| page | %,d | %,d | ratio | %,d | ratio |%n| --- | --: | --: | --: | --: | --: |%n",
                sizes.get(0),
                sizes.get(1),
                sizes.get(2));
        for (Page page : Page.values()) {
            double[] millis = measure(page, sizes, asked.tiny() ? 0 : WARM_UP_ROUNDS, asked.rounds());
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.1f | %.0f | %.1f |%n",
                    page,
                    millis[0],
                    millis[1],
                    millis[1] / millis[0],
                    millis[2],
                    millis[2] / millis[1]);
        }
    }

    private static double[] measure(Page page, List<Integer> sizes, int warmUpRounds, int rounds) {
        List<Run> runs = sizes.stream().map(boxes -> open(page, boxes)).toList();
        try {
            double[][] millis = new double[sizes.size()][rounds];
            for (int round = -warmUpRounds; round < rounds; round++) {
                for (int i = 0; i < sizes.size(); i++) {
                    int layouts = LAYOUTS_OF_THE_LARGEST * sizes.get(sizes.size() - 1) / sizes.get(i);
                    millis[i][Math.max(0, round)] =
                            (nanosOf(runs.get(i), 1 + layouts) - nanosOf(runs.get(i), 1)) / 1e6 / layouts;
                }
            }
            return Arrays.stream(millis).mapToDouble(LayoutBenchmark::median).toArray();
        } finally {
            runs.forEach(Run::close);
        }
    }

    private static Run open(Page page, int boxes) {
        Run run = Simulator.start(
                Scenario.of("layout").withResource(Resource.of("https://a.test/", page.html(boxes))),
                RunOptions.defaults().withInProcess(true));
        run.play(Step.of(Verb.OPEN, "https://a.test/"));
        return run;
    }

    /** A new {@code order} of the root has all boxes made anew. */
    private static long nanosOf(Run run, int layouts) {
        long before = threadTime();
        StepReport step = run.play(Step.of(
                Verb.EVAL,
                "for (let i = 0; i < %d; i++) setTimeout(() => { root.style.order = ++turns; root.offsetHeight })"
                        .formatted(layouts)));
        long nanos = threadTime() - before;
        long done = step.events().stream()
                .filter(event -> event.name().equals("Layout"))
                .count();
        if (done != layouts) {
            throw new IllegalStateException("%d layouts ran, not %d".formatted(done, layouts));
        }
        return nanos;
    }

    /** Of all Java threads, which leaves out the garbage collector and the compiler. */
    private static long threadTime() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .map(id -> Math.max(0, threads.getThreadCpuTime(id)))
                .sum();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
