package dev.cutaway.internal.cli;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.inspector.diff.RunDiff;
import dev.cutaway.internal.inspector.html.HtmlPages;
import dev.cutaway.internal.inspector.text.DiffText;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Show where two runs first part ways, and why.",
            "Give two scenarios, or one scenario with --model, --seed or --header. Both runs are played in one JVM, so"
                    + " that no race can make a difference."
        })
final class DiffCommand implements Callable<Integer> {
    @Parameters(arity = "1..2", paramLabel = "SCENARIO", description = ScenarioArgument.HELP)
    private List<String> scenarios = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "The process model of the second run. Given twice: of the first, and of the second.")
    private List<String> models = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same, for the order of races.")
    private List<Long> seeds = new ArrayList<>();

    @Option(
            names = "--header",
            paramLabel = "RULE",
            description = "Replace a response header in the second run, as `run --header` does.")
    private List<String> headers = new ArrayList<>();

    @Option(names = "--html", paramLabel = "OUT", description = "Write the two runs side by side, as one HTML file.")
    private @Nullable Path html;

    @Option(
            names = {"-v", "--verbose"},
            description = "List every difference.")
    private boolean verbose;

    private final Terminal terminal;

    /** One of the two runs. */
    private record Side(String name, Scenario scenario, RunOptions options) {
        RunReport play() {
            return Simulator.play(scenario, options);
        }
    }

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (models.size() > 2 || seeds.size() > 2) {
            throw new UsageException("there are two runs, so --model and --seed can be given at most twice");
        }
        if (scenarios.size() == 1 && models.isEmpty() && seeds.isEmpty() && headers.isEmpty()) {
            throw new UsageException("nothing to compare with; give a second scenario, or --model, --seed or --header");
        }
        Path page = html;
        if (page != null) {
            OutputFile.check(page);
            scenarios.forEach(
                    name -> ScenarioArgument.pathOf(name).ifPresent(input -> OutputFile.checkIsNot(page, input)));
        }
        Side left = side(scenarios.get(0), ofFirst(models), ofFirst(seeds), List.of());
        Side right = side(ofSecond(scenarios).orElseThrow(), ofSecond(models), ofSecond(seeds), headers);
        RunDiff diff = RunDiff.of(left.name(), left.play(), right.name(), right.play());
        terminal.print(new DiffText(terminal.style(verbose)).of(diff));
        if (page != null) {
            OutputFile.write(page, HtmlPages.diff(diff));
            terminal.say("Wrote " + page);
        }
        return ExitCode.OK;
    }

    private static Side side(String scenario, Optional<String> model, Optional<Long> seed, List<String> headers) {
        RunOptions options = RunOptions.defaults().withInProcess(true);
        options = model.map(SimulationFlags::modelNamed).map(options::withModel).orElse(options);
        options = seed.map(options::withSeed).orElse(options);
        String name = scenario
                + model.map(it -> " --model " + it).orElse("")
                + seed.map(it -> " --seed " + it).orElse("")
                + headers.stream().map(it -> " --header '" + it + "'").collect(Collectors.joining());
        return new Side(name, ScenarioArgument.read(scenario), SimulationFlags.withHeaders(options, headers));
    }

    private static <T> Optional<T> ofFirst(List<T> values) {
        return values.size() == 2 ? Optional.of(values.get(0)) : Optional.empty();
    }

    private static <T> Optional<T> ofSecond(List<T> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }
}
