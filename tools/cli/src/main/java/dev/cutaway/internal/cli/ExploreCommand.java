package dev.cutaway.internal.cli;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.inspector.text.Plain;
import dev.cutaway.internal.simulator.explore.Exploration;
import dev.cutaway.internal.simulator.explore.ExplorationText;
import dev.cutaway.internal.simulator.explore.Explorer;
import dev.cutaway.simulator.RunOptions;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Play a scenario under many schedules, and show the races that change its outcome.",
            "All runs are in one JVM, with consecutive seeds from --seed or from 1. Exits with 1 if an expectation fails in any of them."
        })
final class ExploreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCENARIO", description = ScenarioArgument.HELP)
    private String scenario = "";

    @Option(names = "--runs", paramLabel = "N", description = "How many schedules to try. The default is 100.")
    private int runs = 100;

    @Option(names = "--json", description = "Print the outcomes as JSON.")
    private boolean json;

    @Mixin
    private SimulationFlags flags = new SimulationFlags();

    private final Terminal terminal;
    private volatile boolean interrupted;

    ExploreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (runs < 1) {
            throw new UsageException("--runs must be at least 1, not " + runs);
        }
        RunOptions options = flags.options();
        if (options.realTime()) {
            throw new UsageException("a seed cannot replay a run on the wall clock; leave out --real-time");
        }
        Scenario read = ScenarioArgument.read(scenario);
        return OnInterrupt.finishEarly(
                () -> interrupted = true, () -> report(Explorer.explore(read, options, runs, this::goOn)));
    }

    private boolean goOn(int run) {
        terminal.showProgress("Schedule " + run + " of " + runs);
        return !interrupted;
    }

    private int report(Exploration found) {
        if (json) {
            terminal.printDocument(found.toJson() + "\n");
        } else {
            terminal.print(ExplorationText.of(found, Plain::line));
        }
        if (!found.violations().isEmpty()) {
            return ExitCode.FAULT;
        }
        if (found.outcomes().stream().allMatch(outcome -> outcome.error().isPresent())) {
            return ExitCode.BAD_INPUT;
        }
        return found.outcomes().stream().allMatch(Exploration.Group::passed)
                ? ExitCode.OK
                : ExitCode.EXPECTATION_FAILED;
    }
}
