package dev.cutaway.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Play a scenario, and tell what the browser did and why.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCENARIO", description = ScenarioArgument.HELP)
    private String scenario = "";

    @Mixin
    private final PlayFlags flags = new PlayFlags();

    private final Terminal terminal;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return flags.play(ScenarioArgument.read(scenario), terminal);
    }
}
