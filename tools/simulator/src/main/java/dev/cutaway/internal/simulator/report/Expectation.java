package dev.cutaway.internal.simulator.report;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Dialog;
import dev.cutaway.formats.Event;
import dev.cutaway.formats.ExpectationResult;
import dev.cutaway.formats.Expectations;
import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks a step's {@code expect} against what the step did. */
public final class Expectation {
    private Expectation() {}

    /**
     * One result for each key.
     *
     * @param frameUrl what the step's frame has committed, unless the frame is gone
     */
    public static List<ExpectationResult> check(Expectations expected, StepReport step, Optional<String> frameUrl) {
        List<ExpectationResult> results = new ArrayList<>();
        expected.url().ifPresent(url -> results.add(url(url, frameUrl)));
        expected.processes().ifPresent(count -> results.add(processes(count, step)));
        expected.matches().ifPresent(count -> results.add(matches(count, step)));
        expected.console()
                .ifPresent(lines -> results.add(inOrder(
                        "console",
                        lines,
                        step.console().stream().map(ConsoleLine::text).toList())));
        expected.events().ifPresent(names -> results.add(events(names, step)));
        expected.dialogs().ifPresent(types -> {
            List<String> shown = step.dialogs().stream().map(Dialog::type).toList();
            results.add(ExpectationResult.of("dialogs", shown.equals(types), types.toString(), shown.toString()));
        });
        return results;
    }

    /** Whether the wanted items occur in this order, with any others between. */
    public static boolean isSubsequence(List<String> wanted, List<String> actual) {
        int found = 0;
        for (String item : actual) {
            if (found < wanted.size() && wanted.get(found).equals(item)) {
                found++;
            }
        }
        return found == wanted.size();
    }

    private static ExpectationResult url(String expected, Optional<String> actual) {
        String normalized = Url.parse(expected).map(Url::href).orElse(expected);
        return ExpectationResult.of(
                "url", actual.equals(Optional.of(normalized)), expected, actual.orElse("no such frame"));
    }

    private static ExpectationResult matches(int expected, StepReport step) {
        String counted = step.events().stream()
                .filter(event -> event.name().equals("FindInPage"))
                .findFirst()
                .map(event -> String.valueOf(event.data().get("matches")))
                .orElse("no search");
        return ExpectationResult.of(
                "matches", counted.equals(String.valueOf(expected)), String.valueOf(expected), counted);
    }

    private static ExpectationResult processes(int expected, StepReport step) {
        List<String> names = step.tabs().stream()
                .flatMap(tab -> Frames.depthFirst(tab.frame()))
                .filter(frame -> frame.state() != FrameReport.State.CRASHED)
                .flatMap(frame -> frame.process().stream())
                .distinct()
                .toList();
        return ExpectationResult.of(
                "processes", names.size() == expected, String.valueOf(expected), names.size() + " " + names);
    }

    /** A step has hundreds of events, so only those of the navigation and the names asked for are shown. */
    private static ExpectationResult events(List<String> expected, StepReport step) {
        return inOrder(
                "events",
                expected,
                step.events().stream()
                        .filter(event -> event.kind().equals("navigation") || expected.contains(event.name()))
                        .map(Event::name)
                        .toList());
    }

    private static ExpectationResult inOrder(String key, List<String> expected, List<String> actual) {
        return ExpectationResult.of(key, isSubsequence(expected, actual), expected.toString(), actual.toString());
    }
}
