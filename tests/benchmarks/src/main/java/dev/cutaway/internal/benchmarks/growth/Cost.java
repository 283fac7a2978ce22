package dev.cutaway.internal.benchmarks.growth;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.lang.management.ManagementFactory;
import java.util.List;

/**
 * What one run took, from its start to its report.
 *
 * @param millis CPU time in one JVM, which other work on the machine disturbs the least; or else wall time
 * @param megabytes what it holds after its last step: live heap in one JVM, or else the memory of all processes
 */
record Cost(double millis, double megabytes) {
    static Cost of(Workload workload, int size, RunOptions options) {
        long heapBefore = liveHeap();
        Scenario scenario = workload.scenario(size);
        long start = nanos(options);
        try (Run run = Simulator.start(scenario, options)) {
            for (Step step : scenario.steps()) {
                run.play(step);
            }
            RunReport report = run.report();
            double millis = (nanos(options) - start) / 1e6;
            long bytes = options.inProcess() ? liveHeap() - heapBefore : memoryOfProcesses(report);
            requireAllWorkDone(report, workload, size);
            return new Cost(millis, bytes / (double) (1 << 20));
        }
    }

    static Cost medianOf(List<Cost> costs) {
        int middle = costs.size() / 2;
        return new Cost(
                costs.stream().mapToDouble(Cost::millis).sorted().toArray()[middle],
                costs.stream().mapToDouble(Cost::megabytes).sorted().toArray()[middle]);
    }

    /** A run that meets a limit does less work, and would look as if it grew slowly. */
    private static void requireAllWorkDone(RunReport report, Workload workload, int size) {
        StepReport last = report.steps().get(report.steps().size() - 1);
        boolean counted = last.console().stream().anyMatch(line -> line.text().equals(Integer.toString(size)));

        if (!counted) {
            throw new IllegalStateException(
                    "%d %s did not all play: %s %s".formatted(size, workload, last.console(), last.warnings()));
        }
    }

    private static long nanos(RunOptions options) {
        return options.inProcess()
                ? ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toNanos()
                : System.nanoTime();
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static long memoryOfProcesses(RunReport report) {
        JsonObject bytesByPid = report.measurements().object("memory").object("bytesByPid");
        return bytesByPid.keySet().stream().mapToLong(bytesByPid::longValue).sum();
    }
}
