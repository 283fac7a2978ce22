package dev.cutaway.internal.simulator.explore;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.simulator.explore.Exploration.Difference;
import dev.cutaway.internal.simulator.explore.Exploration.Group;
import dev.cutaway.internal.simulator.explore.Exploration.Violation;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import dev.cutaway.simulator.SimulatorException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Plays a scenario under one seeded schedule after another, and checks the invariants after every step. */
public final class Explorer {
    private final Scenario scenario;
    private final RunOptions options;
    private final Map<Outcome, Tally> tallies = new LinkedHashMap<>();
    private final List<Violation> violations = new ArrayList<>();

    private record Tally(Outcome outcome, long seed, int runs, boolean passed, Optional<String> error) {}

    private Explorer(Scenario scenario, RunOptions options) {
        this.scenario = scenario;
        this.options = options;
    }

    /** Uses consecutive seeds, from that of the options or else from 1. */
    public static Exploration explore(Scenario scenario, RunOptions options, int runs, IntConsumer beforeRun) {
        Explorer explorer = new Explorer(scenario, options);
        long firstSeed = options.seed().orElse(1);
        for (int run = 0; run < runs; run++) {
            beforeRun.accept(run + 1);
            explorer.count(firstSeed + run);
        }
        return new Exploration(runs, explorer.groups(), explorer.violations);
    }

    private void count(long seed) {
        int stepNumber = 0;
        try (Run run = Simulator.start(scenario, options.withSeed(seed))) {
            List<String> broken = List.of();
            for (Step step : scenario.steps()) {
                stepNumber++;
                boolean done = run.play(step).error().isEmpty();
                if (broken.isEmpty()) {
                    broken = run.brokenInvariants();
                    for (String problem : broken) {
                        violations.add(new Violation(seed, stepNumber, problem));
                    }
                }
                if (!done) {
                    break;
                }
            }
            RunReport report = run.report();
            Outcome outcome = Outcome.of(report);
            tallies.merge(
                    outcome,
                    new Tally(
                            outcome,
                            seed,
                            1,
                            report.passed(),
                            report.steps().stream()
                                    .flatMap(step -> step.error().stream())
                                    .findFirst()),
                    (first, again) ->
                            new Tally(outcome, first.seed(), first.runs() + 1, first.passed(), first.error()));
        } catch (SimulatorException fault) {
            violations.add(new Violation(seed, stepNumber, String.valueOf(fault.getMessage())));
        }
    }

    private List<Group> groups() {
        List<Tally> ranked = tallies.values().stream()
                .sorted(Comparator.comparingInt(Tally::runs).reversed())
                .toList();
        if (ranked.size() < 2) {
            return ranked.stream()
                    .map(only -> new Group(only.seed(), only.runs(), only.passed(), only.error(), Optional.empty()))
                    .toList();
        }
        // A seed replays its run, so no report need be kept until now.
        RunReport commonest = replay(ranked.get(0));
        List<Group> groups = new ArrayList<>();
        for (Tally tally : ranked.subList(1, ranked.size())) {
            RunReport report = replay(tally);
            if (groups.isEmpty()) {
                groups.add(group(ranked.get(0), commonest, tally, report));
            }
            groups.add(group(tally, report, ranked.get(0), commonest));
        }
        return groups;
    }

    private RunReport replay(Tally tally) {
        return Simulator.play(scenario, options.withSeed(tally.seed()));
    }

    private static Group group(Tally tally, RunReport report, Tally other, RunReport otherReport) {
        int step = tally.outcome().firstStepUnlike(other.outcome());
        Difference difference = new Difference(
                other.seed(),
                step + 1,
                tally.outcome().linesNotIn(other.outcome(), step),
                other.outcome().linesNotIn(tally.outcome(), step),
                Race.between(new Schedule(report, step), new Schedule(otherReport, step)));
        return new Group(tally.seed(), tally.runs(), tally.passed(), tally.error(), Optional.of(difference));
    }
}
