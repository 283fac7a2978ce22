package dev.cutaway.internal.cli.serve;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.internal.simulator.report.MemoryMeter;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Asks the operating system about the browser's processes. Any thread may use it. */
final class ProcessWatch {
    private record Reading(long atNanos, Duration cpu) {}

    private Map<Long, ProcessHandle> handles = Map.of();
    private List<ProcessReport> running = List.of();
    private final Set<String> told = new HashSet<>();
    private final Map<Long, Reading> readings = new HashMap<>();

    /** A handle knows when its process began, so a pid that is used again is not mistaken for it. */
    synchronized void follow(List<ProcessReport> processes) {
        running = processes.stream().filter(process -> process.exit().isEmpty()).toList();
        Map<Long, ProcessHandle> next = new HashMap<>();
        for (ProcessReport process : running) {
            Optional.ofNullable(handles.get(process.pid()))
                    .or(() -> ProcessHandle.of(process.pid()))
                    .ifPresent(handle -> next.put(process.pid(), handle));
        }
        handles = next;
        told.retainAll(running.stream().map(ProcessReport::name).toList());
        readings.keySet().retainAll(next.keySet());
    }

    /** The names of the processes that have ended, although the browser has not heard of it. */
    synchronized List<String> vanished() {
        return running.stream()
                .filter(this::hasEnded)
                .map(ProcessReport::name)
                .filter(name -> !told.contains(name))
                .toList();
    }

    private boolean hasEnded(ProcessReport process) {
        ProcessHandle handle = handles.get(process.pid());
        return handle == null || !handle.isAlive();
    }

    /** The same, but each name only once. */
    synchronized List<String> takeVanished() {
        List<String> names = vanished();
        told.addAll(names);
        return names;
    }

    /** By pid: memory, and the share of one core that was used since the last call; or that it has ended. */
    synchronized JsonObject measure() {
        JsonObject memory = MemoryMeter.measure(handles.keySet()).object("bytesByPid");
        JsonObject meters = JsonObject.empty();
        for (ProcessHandle handle : handles.values()) {
            String pid = Long.toString(handle.pid());
            meters = meters.with(
                    pid,
                    JsonObject.empty().with("memoryBytes", memory.get(pid)).with("cpuPercent", cpuPercent(handle)));
        }
        for (ProcessReport process : running) {
            if (hasEnded(process)) {
                meters = meters.with(
                        Long.toString(process.pid()), JsonObject.empty().with("ended", true));
            }
        }
        return meters;
    }

    private Optional<Long> cpuPercent(ProcessHandle handle) {
        return handle.info().totalCpuDuration().flatMap(cpu -> {
            Reading now = new Reading(System.nanoTime(), cpu);
            return Optional.ofNullable(readings.put(handle.pid(), now))
                    .map(before -> Math.round(
                            100.0 * cpu.minus(before.cpu()).toNanos() / Math.max(1, now.atNanos() - before.atNanos())));
        });
    }
}
