package dev.cutaway.internal.simulator.explore;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.simulator.explore.Exploration.Violation;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Series;
import dev.cutaway.simulator.SimulatorException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One schedule, played with the invariants checked after every step.
 *
 * @param ending empty if a fault of Cutaway's own ended the run
 */
record Trial(long seed, Optional<Ending> ending, List<Violation> violations) {
    record Ending(Outcome outcome, boolean passed, Optional<String> error, List<String> unanswered) {
        static Ending of(RunReport report) {
            return new Ending(
                    Outcome.of(report),
                    report.passed(),
                    report.steps().stream()
                            .flatMap(step -> step.error().stream())
                            .findFirst(),
                    Unanswered.in(report));
        }
    }

    static Trial play(Series series, Scenario scenario, RunOptions options, long seed) {
        try {
            return series.play(scenario, options.withSeed(seed), run -> play(run, scenario, seed));
        } catch (SimulatorException fault) {
            return new Trial(
                    seed, Optional.empty(), List.of(new Violation(seed, 0, String.valueOf(fault.getMessage()))));
        }
    }

    private static Trial play(Run run, Scenario scenario, long seed) {
        List<Violation> violations = new ArrayList<>();
        int stepNumber = 0;
        try {
            for (Step step : scenario.steps()) {
                stepNumber++;
                boolean done = run.play(step).error().isEmpty();
                if (violations.isEmpty()) {
                    for (String problem : run.brokenInvariants()) {
                        violations.add(new Violation(seed, stepNumber, problem));
                    }
                }
                if (!done) {
                    break;
                }
            }
            return new Trial(seed, Optional.of(Ending.of(run.report())), violations);
        } catch (SimulatorException fault) {
            violations.add(new Violation(seed, stepNumber, String.valueOf(fault.getMessage())));
            return new Trial(seed, Optional.empty(), violations);
        }
    }
}
