package dev.cutaway.internal.benchmarks.layout;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times one whole layout of pages of each size, turn about in one JVM. A script forces many layouts in one
 * step; the cost of a step with one for each page is taken off, and with it that of painting and of the step itself.
 */
public final class LayoutBenchmark {
    /** One small page fits the processor's cache. Ten of them take the large page's memory, so only the algorithm differs. */
    private static final List<Load> LOADS = List.of(new Load(1, 10_000), new Load(1, 1_000), new Load(10, 1_000));

    private static final int BOXES_IN_A_STEP = 100_000;
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 5;

    private record Load(int pages, int boxes) {}

    private LayoutBenchmark() {}

    public static void main(String[] args) {
        if (args.length > 0) {
            System.err.println("usage: scripts/bench layout");
            System.exit(2);
        }
        System.out.printf(
                "CPU time of one layout in ms, median of %d, and the ratio of 10,000 boxes to 1,000%n%-14s%8s%19s%21s%n",
                ROUNDS, "page", "10,000", "1,000 alone", "1,000, ten in turn");
        for (Page page : Page.values()) {
            double[] millis = measure(page);
            System.out.printf(
                    Locale.ROOT,
                    "%-14s%8.2f%12.2f%6.1fx%14.2f%6.1fx%n",
                    page,
                    millis[0],
                    millis[1],
                    millis[0] / millis[1],
                    millis[2],
                    millis[0] / millis[2]);
        }
    }

    private static double[] measure(Page page) {
        List<Run> runs = LOADS.stream().map(load -> open(page, load)).toList();
        try {
            double[][] millis = new double[LOADS.size()][ROUNDS];
            for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
                for (int i = 0; i < LOADS.size(); i++) {
                    int layouts = BOXES_IN_A_STEP / LOADS.get(i).boxes;
                    millis[i][Math.max(0, round)] = (nanosOf(runs.get(i), LOADS.get(i).pages + layouts)
                                    - nanosOf(runs.get(i), LOADS.get(i).pages))
                            / 1e6
                            / layouts;
                }
            }
            return Arrays.stream(millis).mapToDouble(LayoutBenchmark::median).toArray();
        } finally {
            runs.forEach(Run::close);
        }
    }

    private static Run open(Page page, Load load) {
        Run run = Simulator.start(
                Scenario.of("layout")
                        .withResource(Resource.of(
                                "https://a.test/",
                                "<iframe src=/page width=1200 height=700></iframe>".repeat(load.pages)))
                        .withResource(Resource.of("https://a.test/page", page.html(load.boxes))),
                RunOptions.defaults().withInProcess(true));
        run.play(Step.of(Verb.OPEN, "https://a.test/"));
        run.play(Step.of(Verb.EVAL, "ticks = Array.from(frames, frame => frame.document.getElementById('tick'))"));
        return run;
    }

    private static long nanosOf(Run run, int layouts) {
        long before = threadTime();
        StepReport step = run.play(Step.of(
                Verb.EVAL,
                "for (let i = 0; i < %d; i++) { const it = ticks[i %% ticks.length]; it.firstChild.data = i; it.offsetHeight }"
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
