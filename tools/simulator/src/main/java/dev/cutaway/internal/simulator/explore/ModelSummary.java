package dev.cutaway.internal.simulator.explore;

import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.simulator.report.Documents;
import dev.cutaway.internal.simulator.report.Frames;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * What one process model cost on a scenario, and what it failed to keep apart.
 *
 * @param processes the processes alive at the end that have, or would have, a JVM of their own
 * @param renderers how many processes the frames of the open tabs lived in at the end
 * @param memoryBytes measured at the end, over all processes; not where they shared one JVM
 * @param sharing each set of sites whose documents were ever in one process
 * @param error why a step could not be done
 * @param unanswered see {@link Unanswered}
 */
public record ModelSummary(
        ProcessModel model,
        int processes,
        int renderers,
        OptionalLong memoryBytes,
        List<List<String>> sharing,
        Optional<String> error,
        List<String> unanswered) {
    /** Plays the scenario under each model, and returns the summaries in the models' order: if the series is stopped, those that were whole. */
    public static List<ModelSummary> measure(
            Series series,
            Scenario scenario,
            RunOptions options,
            List<ProcessModel> models,
            Consumer<ProcessModel> beforeRun) {
        List<ModelSummary> summaries = new ArrayList<>();
        // This JVM is the browser process of every run. A single process fills it with pages, so that model goes last.
        for (ProcessModel model : models.stream()
                .sorted(Comparator.comparing(ProcessModel.SINGLE_PROCESS::equals))
                .toList()) {
            beforeRun.accept(model);
            RunReport report = series.play(scenario, options.withModel(model));
            if (series.isStopped()) {
                break;
            }
            summaries.add(of(model, report));
        }
        summaries.sort(Comparator.comparingInt(summary -> models.indexOf(summary.model())));
        return summaries;
    }

    private static ModelSummary of(ProcessModel model, RunReport report) {
        return new ModelSummary(
                model,
                processes(report),
                renderers(report),
                memory(report),
                sharing(report),
                report.steps().stream().flatMap(step -> step.error().stream()).findFirst(),
                Unanswered.in(report));
    }

    /** The form that {@code --json} prints. */
    public JsonObject toJson() {
        return JsonObject.empty()
                .with("model", model)
                .with("processes", processes)
                .with("renderers", renderers)
                .with("memoryBytes", memoryBytes)
                .with("sharing", sharing)
                .with("error", error)
                .with("unanswered", unanswered);
    }

    private static int processes(RunReport report) {
        return (int) report.processes().stream()
                .filter(process -> process.exit().isEmpty() && !process.json().containsKey("host"))
                .count();
    }

    private static int renderers(RunReport report) {
        return (int) report.steps().stream()
                .skip(Math.max(0, report.steps().size() - 1))
                .flatMap(last -> last.tabs().stream())
                .flatMap(tab -> Frames.depthFirst(tab.frame()))
                .filter(frame -> frame.state() != FrameReport.State.CRASHED)
                .flatMap(frame -> frame.process().stream())
                .map(process -> hostOf(process, report))
                .distinct()
                .count();
    }

    private static OptionalLong memory(RunReport report) {
        JsonObject bytesByPid = report.measurements().object("memory").object("bytesByPid");
        return report.inProcess() || bytesByPid.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(bytesByPid.keySet().stream()
                        .mapToLong(bytesByPid::longValue)
                        .sum());
    }

    private static List<List<String>> sharing(RunReport report) {
        Map<String, Set<String>> sitesByHost = new LinkedHashMap<>();
        Documents.sitesByProcess(report.events())
                .forEach((process, sites) -> sitesByHost
                        .computeIfAbsent(hostOf(process, report), host -> new TreeSet<>())
                        .addAll(sites));
        return sitesByHost.values().stream()
                .filter(sites -> sites.size() > 1)
                .map(List::copyOf)
                .distinct()
                .toList();
    }

    private static String hostOf(String process, RunReport report) {
        return report.processes().stream()
                .filter(each -> each.name().equals(process))
                .flatMap(each -> each.json().optionalString("host").stream())
                .findFirst()
                .orElse(process);
    }
}
