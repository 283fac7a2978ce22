package dev.cutaway.internal.cli.serve;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.simulator.explore.Outcome;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import dev.cutaway.simulator.SimulatorException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The processes that were ended from outside while steps were played. A scenario can kill only between steps, or where it
 * holds a navigation, so each such place is tried in a second browser until one gives the same result.
 */
record OutsideKills(List<StepReport> played, List<String> names) {
    /** @param replays whether the steps are known to give what was played */
    record Placement(List<Step> steps, boolean replays) {}

    private static final List<String> STAGES =
            List.of("commit-sent", "unload", "commit", "response", "redirect", "restore", "start", "beforeunload");
    private static final List<String> ANSWERS = List.of("dialog", "answer", "permission");
    private static final int MOST_NAVIGATIONS_TRIED = 3;

    static OutsideKills in(List<StepReport> played) {
        return new OutsideKills(
                played,
                events(played, "ProcessExited")
                        .filter(exit -> exit.data().flag("fromOutside"))
                        .map(exit -> exit.data().string("process"))
                        .toList());
    }

    static Step killOf(String name) {
        return Step.of(Verb.KILL, name).withNote(name + " was ended from outside.");
    }

    /** What to tell the person if they have no place that is known to replay. */
    Optional<String> doubt() {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "%s %s ended from outside at a moment that the scenario does not have, so a replay may differ."
                                .formatted(String.join(" and ", names), names.size() == 1 ? "was" : "were"));
    }

    /** Without a replay. Left alone, a process might exit in a navigation or with its tab, and there would be none to kill. */
    Placement guess(Optional<Step> step) {
        boolean outlivesStep = navigations().findAny().isEmpty()
                && step.filter(each -> each.verb() == Verb.CLOSE).isEmpty();
        return new Placement(join(step.stream().toList(), outlivesStep ? kills() : List.of()), names.isEmpty());
    }

    /**
     * If no place gives the same result, the first that can be played at all is taken.
     *
     * @param before what had been played until then
     */
    Placement place(Optional<Step> step, Scenario before, RunOptions options) {
        List<Step> alone = step.stream().toList();
        if (names.isEmpty()) {
            return new Placement(alone, true);
        }
        RunOptions quickly = options.withInProcess(true).withRealTime(false).withScreenshots(false);
        Outcome wanted = Outcome.ofAllAsOne(played);
        Optional<List<Step>> playable = Optional.empty();
        for (List<Step> steps : candidates(step)) {
            Optional<Outcome> outcome = replay(before, steps, quickly);
            if (outcome.equals(Optional.of(wanted))) {
                return new Placement(steps, true);
            }
            playable = playable.or(() -> outcome.map(unused -> steps));
        }
        return new Placement(playable.orElse(alone), false);
    }

    /** One kill can make another process exit, so their order matters. */
    private List<List<Step>> candidates(Optional<Step> step) {
        List<Step> alone = step.stream().toList();
        List<Step> reversed = new ArrayList<>(kills());
        Collections.reverse(reversed);
        return Stream.of(kills(), reversed)
                .flatMap(kills -> Stream.concat(
                        Stream.of(join(alone, kills), join(kills, alone)),
                        step.stream().flatMap(each -> insideNavigations(each, kills))))
                .distinct()
                .toList();
    }

    private Stream<List<Step>> insideNavigations(Step step, List<Step> kills) {
        return navigations()
                .limit(MOST_NAVIGATIONS_TRIED)
                .flatMap(url -> STAGES.stream()
                        .map(stage -> join(
                                join(List.of(hold(url, stage), step), kills),
                                List.of(answeringAs(step, Step.of(Verb.RESUME, url))))));
    }

    private static Step hold(String url, String stage) {
        return Step.parse(JsonObject.empty().with("hold", url).with("at", stage).toString());
    }

    private static Step answeringAs(Step model, Step step) {
        Step answering = step;
        for (String key : ANSWERS) {
            answering = model.json().containsKey(key)
                    ? answering.with(key, model.json().string(key))
                    : answering;
        }
        return answering;
    }

    /** Empty if one of the steps cannot be done. */
    private static Optional<Outcome> replay(Scenario before, List<Step> steps, RunOptions options) {
        List<Step> all = join(before.steps(), steps);
        try {
            RunReport report = Simulator.play(before.withSteps(all), options);
            List<StepReport> reports = report.steps();
            return reports.size() == all.size()
                            && reports.stream().allMatch(step -> step.error().isEmpty())
                    ? Optional.of(
                            Outcome.ofAllAsOne(reports.subList(before.steps().size(), all.size())))
                    : Optional.empty();
        } catch (SimulatorException fault) {
            return Optional.empty();
        }
    }

    private List<Step> kills() {
        return names.stream().map(OutsideKills::killOf).toList();
    }

    private Stream<String> navigations() {
        return events(played, "DidStartNavigation")
                .filter(start -> !start.data().flag("sameDocument"))
                .map(start -> start.data().string("url"))
                .distinct();
    }

    private static Stream<Event> events(List<StepReport> steps, String name) {
        return steps.stream()
                .flatMap(step -> step.events().stream())
                .filter(event -> event.name().equals(name));
    }

    private static List<Step> join(List<Step> first, List<Step> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
