package dev.cutaway.internal.simulator.play;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.simulator.report.Findings;
import dev.cutaway.internal.simulator.report.MemoryMeter;
import dev.cutaway.internal.simulator.wiring.ProcessTable;
import dev.cutaway.internal.simulator.wiring.RunSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The report as it grows. Any thread may read it. */
final class Journal {
    private final RunReport heading;
    private final ProcessTable processes;
    private final long startNanos = System.nanoTime();
    private final List<StepReport> steps = new ArrayList<>();
    private final List<Long> stepWallMillis = new ArrayList<>();
    private long wallMillis;
    private @Nullable String stopped;
    private JsonObject memory = JsonObject.empty();
    private boolean measurable;

    Journal(Scenario scenario, RunSettings settings, ProcessTable processes) {
        RunReport report = RunReport.of(scenario).withModel(settings.model()).withInProcess(settings.inProcess());
        this.heading =
                settings.seed().isPresent() ? report.withSeed(settings.seed().getAsLong()) : report;
        this.processes = processes;
        this.measurable = !settings.inProcess();
    }

    synchronized void add(StepReport step, long stepStartNanos) {
        long now = System.nanoTime();
        steps.add(step);
        stepWallMillis.add(TimeUnit.NANOSECONDS.toMillis(now - stepStartNanos));
        wallMillis = TimeUnit.NANOSECONDS.toMillis(now - startNanos);
    }

    /** The first reason stands. */
    synchronized void stop(String reason) {
        if (stopped == null) {
            stopped = reason;
        }
    }

    synchronized Optional<String> stopped() {
        return Optional.ofNullable(stopped);
    }

    synchronized int stepCount() {
        return steps.size();
    }

    synchronized List<StepReport> steps() {
        return List.copyOf(steps);
    }

    /** From now on a process id may be somebody else's, so the last measurement stands. */
    synchronized void processesWillEnd() {
        measurable = false;
    }

    synchronized RunReport report() {
        if (measurable) {
            memory = MemoryMeter.measure(processes.all().stream()
                    .filter(process -> process.exit().isEmpty())
                    .map(ProcessReport::pid)
                    .distinct()
                    .toList());
        }
        RunReport report = heading.withProcesses(processes.all())
                .withFindings(Findings.of(steps))
                .withSteps(steps)
                .withMeasurements(JsonObject.empty()
                        .with("wallMillis", wallMillis)
                        .with("stepWallMillis", stepWallMillis)
                        .with("memory", memory.isEmpty() ? null : memory));
        return stopped == null ? report : report.withStopped(stopped);
    }
}
