package dev.cutaway.simulator;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.simulator.play.Playthrough;

/**
 * Plays scenarios.
 *
 * <pre>{@code
 * RunReport report = Simulator.play(Scenario.ofFrameTree("a(b,c)"), RunOptions.defaults());
 * }</pre>
 */
public final class Simulator {
    private Simulator() {}

    /**
     * Plays all steps, or up to one that cannot be done, and leaves no process behind.
     *
     * @throws SimulatorException on a fault of Cutaway's own
     */
    public static RunReport play(Scenario scenario, RunOptions options) {
        try (Run run = start(scenario, options)) {
            for (Step step : scenario.steps()) {
                if (run.play(step).error().isPresent()) {
                    break;
                }
            }
            return run.report();
        }
    }

    /**
     * Starts a browser on the scenario's web, and plays no step yet.
     *
     * @throws SimulatorException on a fault of Cutaway's own
     */
    public static Run start(Scenario scenario, RunOptions options) {
        return new Run(SimulatorException.guard(() -> new Playthrough(scenario, options.toSettings())));
    }
}
