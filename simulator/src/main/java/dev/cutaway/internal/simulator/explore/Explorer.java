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
    private static final int SAMPLES = 6;

    private final Scenario scenario;
    private final RunOptions options;
    private final Map<Outcome, Tally> tallies = new LinkedHashMap<>();
    private final List<Violation> violations = new ArrayList<>();

    private record Tally(Outcome outcome, List<Long> seeds, boolean passed, Optional<String> error) {
        Group toGroup(Optional<Difference> difference) {
            return new Group(seeds.get(0), seeds.size(), passed, error, difference);
        }
    }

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
            Optional<String> error = report.steps().stream()
                    .flatMap(step -> step.error().stream())
                    .findFirst();
            tallies.computeIfAbsent(outcome, first -> new Tally(outcome, new ArrayList<>(), report.passed(), error))
                    .seeds()
                    .add(seed);
        } catch (SimulatorException fault) {
            violations.add(new Violation(seed, stepNumber, String.valueOf(fault.getMessage())));
        }
    }

    private List<Group> groups() {
        List<Tally> ranked = tallies.values().stream()
                .sorted(Comparator.comparingInt((Tally tally) -> tally.seeds().size())
                        .reversed())
                .toList();
        if (ranked.size() < 2) {
            return ranked.stream().map(only -> only.toGroup(Optional.empty())).toList();
        }
        Tally commonest = ranked.get(0);
        List<RunReport> commonRuns = replay(commonest);
        List<Group> groups = new ArrayList<>();
        for (Tally tally : ranked.subList(1, ranked.size())) {
            List<RunReport> runs = replay(tally);
            if (groups.isEmpty()) {
                groups.add(compare(commonest, commonRuns, tally, runs));
            }
            groups.add(compare(tally, runs, commonest, commonRuns));
        }
        return groups;
    }

    /** A seed replays its run, so no report need be kept until the outcomes are compared. */
    private List<RunReport> replay(Tally tally) {
        return tally.seeds().stream()
                .limit(SAMPLES)
                .map(seed -> Simulator.play(scenario, options.withSeed(seed)))
                .toList();
    }

    private static Group compare(Tally tally, List<RunReport> runs, Tally other, List<RunReport> otherRuns) {
        int step = tally.outcome().firstStepUnlike(other.outcome());
        return tally.toGroup(Optional.of(new Difference(
                other.seeds().get(0),
                step + 1,
                tally.outcome().linesNotIn(other.outcome(), step),
                other.outcome().linesNotIn(tally.outcome(), step),
                RaceFinder.between(schedules(runs, step), schedules(otherRuns, step)))));
    }

    private static List<Schedule> schedules(List<RunReport> runs, int step) {
        return runs.stream().map(run -> new Schedule(run, step)).toList();
    }
}
