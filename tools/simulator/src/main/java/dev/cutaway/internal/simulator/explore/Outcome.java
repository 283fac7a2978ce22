package dev.cutaway.internal.simulator.explore;

import static java.util.stream.Collectors.joining;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Event;
import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.Request;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.formats.Warning;
import dev.cutaway.internal.protocol.network.Tape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a person or a page could tell about a run, as lines of text for each step.
 *
 * <p>Orders that no page can see are left out: that of requests, and that of console lines in different documents.
 */
public record Outcome(List<List<String>> steps) {
    private static final Pattern UUID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    static Outcome of(RunReport report) {
        return of(report.steps());
    }

    /** As if the steps were one, which ends with the last one's tabs. Their errors and expectations are left out. */
    public static Outcome ofAllAsOne(List<StepReport> steps) {
        return of(List.of(StepReport.of(Step.of(Verb.RELOAD))
                .withTabs(steps.get(steps.size() - 1).tabs())
                .withEvents(all(steps, StepReport::events))
                .withDialogs(all(steps, StepReport::dialogs))
                .withRequests(all(steps, StepReport::requests))
                .withDownloads(all(steps, StepReport::downloads))));
    }

    private static <T> List<T> all(List<StepReport> steps, Function<StepReport, List<T>> part) {
        return steps.stream().flatMap(step -> part.apply(step).stream()).toList();
    }

    private static Outcome of(List<StepReport> reports) {
        Map<String, String> processNames = new HashMap<>();
        List<List<String>> steps = new ArrayList<>();
        for (StepReport step : reports) {
            List<String> lines = new ArrayList<>();
            for (TabReport tab : step.tabs()) {
                lines.add("tab %d, entry %d of %d: %s"
                        .formatted(
                                tab.tab(),
                                tab.historyIndex() + 1,
                                tab.historyLength(),
                                describe(tab.frame(), processNames)));
            }
            consoleByFrame(step).forEach(lines::add);
            step.dialogs().forEach(dialog -> lines.add("dialog " + dialog.type() + " " + dialog.message()));
            step.requests().stream()
                    .filter(request -> !request.background())
                    .map(Outcome::describe)
                    .sorted()
                    .forEach(lines::add);
            step.downloads().stream()
                    .map(download -> "download " + download.url())
                    .sorted()
                    .forEach(lines::add);
            step.warnings().stream()
                    .filter(warning -> warning.kind().equals(Tape.UNANSWERED))
                    .map(Warning::text)
                    .sorted()
                    .forEach(lines::add);
            step.expectations().stream()
                    .filter(result -> !result.held())
                    .forEach(result -> lines.add("failed expect " + result.key()));
            step.error().ifPresent(error -> lines.add("error " + error));
            steps.add(lines.stream().map(Outcome::withoutRandomIds).toList());
        }
        return new Outcome(steps);
    }

    /** The index of the first step in which another outcome differs. */
    int firstStepUnlike(Outcome other) {
        int shared = Math.min(steps.size(), other.steps.size());
        return IntStream.range(0, shared)
                .filter(i -> !steps.get(i).equals(other.steps.get(i)))
                .findFirst()
                .orElse(shared - 1);
    }

    /** The lines of a step that the other outcome lacks. */
    List<String> linesNotIn(Outcome other, int step) {
        List<String> lines = new ArrayList<>(steps.get(step));
        other.steps.get(step).forEach(lines::remove);
        return lines;
    }

    /** The seed also chooses UUIDs, and the order in which secrets get their stand-ins. Neither is a race. */
    static String withoutRandomIds(String text) {
        return UUID.matcher(text).replaceAll("UUID").replaceAll("REDACTED\\d+", "REDACTED");
    }

    /** Each frame's lines are named by where the first was printed, since a frame's id depends on the schedule. */
    private static Stream<String> consoleByFrame(StepReport step) {
        Map<List<String>, StringJoiner> byFrame = new LinkedHashMap<>();
        for (Event event : step.events()) {
            if (event.kind().equals("console")) {
                ConsoleLine line = new ConsoleLine(event.data());
                String heading =
                        line.url().map(url -> "console of " + url + ": ").orElse("console: ");
                byFrame.computeIfAbsent(
                                List.of(event.process(), line.frame().orElse(heading)),
                                frame -> new StringJoiner(" | ", heading, ""))
                        .add(line.text());
            }
        }
        return byFrame.values().stream().map(StringJoiner::toString).sorted();
    }

    private static String describe(Request request) {
        return "request " + request.method() + " " + request.url()
                + request.cookie().map(cookie -> " with " + cookie).orElse("");
    }

    private static String describe(FrameReport frame, Map<String, String> processNames) {
        if (frame.state() == FrameReport.State.CRASHED) {
            return "crashed";
        }
        String process =
                processNames.computeIfAbsent(frame.process().orElse(""), name -> "P" + (processNames.size() + 1));
        String self =
                frame.url() + (frame.state() == FrameReport.State.ERROR ? " (error page)" : "") + " in " + process;
        return frame.children().isEmpty()
                ? self
                : frame.children().stream()
                        .map(child -> describe(child, processNames))
                        .collect(joining(", ", self + " [", "]"));
    }
}
