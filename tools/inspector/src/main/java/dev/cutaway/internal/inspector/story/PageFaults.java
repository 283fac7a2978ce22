package dev.cutaway.internal.inspector.story;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Warning;
import dev.cutaway.internal.inspector.story.Verdict.Level;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** The verdicts on what a page's scripts threw, and on what they missed in Cutaway. */
final class PageFaults {
    private static final int MOST_EXCEPTIONS = 3;
    private static final int MOST_NAMED = 4;
    private static final int LONGEST_MESSAGE = 400;

    private PageFaults() {}

    /** Each once. Those of the step's own script have a warning already. */
    static List<Verdict> exceptions(StepReport step, int number) {
        Map<String, ConsoleLine> distinct = new LinkedHashMap<>();
        step.console().stream().filter(ConsoleLine::uncaught).forEach(line -> distinct.putIfAbsent(line.text(), line));
        step.warnings().stream()
                .filter(warning -> warning.kind().equals("eval-threw"))
                .forEach(warning -> distinct.remove(warning.text()));
        List<Verdict> verdicts = new ArrayList<>();
        for (ConsoleLine line :
                distinct.values().stream().limit(MOST_EXCEPTIONS).toList()) {
            int more = verdicts.size() + 1 == MOST_EXCEPTIONS ? distinct.size() - MOST_EXCEPTIONS : 0;
            verdicts.add(new Verdict(
                    Level.PROBLEM,
                    "Uncaught exception",
                    number,
                    message(line)
                            + place(line)
                            + (more > 0 ? "\n(%d more are in the step's console)".formatted(more) : ""),
                    line.missingFeature()
                            .map("The script had just reached for %s, which Cutaway does not simulate."::formatted),
                    Optional.empty(),
                    Optional.empty(),
                    OptionalLong.empty(),
                    List.of(),
                    false));
        }
        return verdicts;
    }

    private static String message(ConsoleLine line) {
        String text = line.text().replaceFirst("^Uncaught ", "");
        return text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text;
    }

    private static String place(ConsoleLine line) {
        if (line.line().isEmpty()) {
            return line.url().map(url -> "\nin " + url).orElse("");
        }
        String served = "%s line %d:%d"
                .formatted(
                        line.url().orElse(""),
                        line.line().getAsInt(),
                        line.column().orElse(1));
        return "\nat "
                + line.source()
                        .map(source -> "%s (%s)".formatted(source, served))
                        .orElse(served);
    }

    static String text(Warning warning) {
        return warning.text() + warning.source().map(" (at %s)"::formatted).orElse("");
    }

    /** One line for all of a run's feature tests and cosmetic omissions. */
    static Optional<Verdict> omissions(List<StepReport> steps) {
        List<Warning> minor = steps.stream()
                .flatMap(step -> step.warnings().stream())
                .filter(warning -> warning.isFeatureTest() || warning.isCosmetic())
                .toList();
        if (minor.isEmpty()) {
            return Optional.empty();
        }
        List<String> tested = minor.stream()
                .filter(Warning::isFeatureTest)
                .flatMap(warning -> warning.feature().stream())
                .distinct()
                .toList();
        List<String> parts = new ArrayList<>();
        if (!tested.isEmpty()) {
            parts.add("scripts tested for %s%s, and found nothing"
                    .formatted(
                            tested.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")),
                            tested.size() > MOST_NAMED ? " and %d more".formatted(tested.size() - MOST_NAMED) : ""));
        }
        if (minor.stream().anyMatch(Warning::isCosmetic)) {
            parts.add("some styling is skipped");
        }
        return Optional.of(new Verdict(
                Level.ASIDE,
                "Not simulated",
                0,
                Phrases.sentence(String.join("; ", parts)),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                OptionalLong.empty(),
                minor.stream().map(PageFaults::text).distinct().toList(),
                false));
    }
}
