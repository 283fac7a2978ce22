package dev.cutaway.internal.cli;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.inspector.text.Plain;
import dev.cutaway.internal.simulator.explore.ModelSummary;
import dev.cutaway.internal.simulator.explore.ModelTable;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Series;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Play a scenario under every process model, and compare what each costs and keeps apart.",
            "Memory is measured only in real processes. With --model, only that model is played."
        })
final class ModelsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCENARIO", description = ScenarioArgument.HELP)
    private String scenario = "";

    @Option(names = "--json", description = "Print the table as JSON.")
    private boolean json;

    @Mixin
    private SimulationFlags flags = new SimulationFlags();

    private final Terminal terminal;

    ModelsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        RunOptions options = flags.options();
        List<ProcessModel> models = flags.namesAModel() ? List.of(options.model()) : List.of(ProcessModel.values());
        Scenario read = ScenarioArgument.read(scenario);
        Series series = new Series();
        return OnInterrupt.finishEarly(() -> series.stop(OnInterrupt.REASON), () -> {
            try (series) {
                List<ModelSummary> rows = ModelSummary.measure(
                        series, read, options, models, model -> terminal.showProgress("Playing under " + model));
                if (rows.size() < models.size()) {
                    terminal.say("Interrupted after %d of %d models.".formatted(rows.size(), models.size()));
                }
                return report(rows);
            }
        });
    }

    private int report(List<ModelSummary> rows) {
        if (json) {
            terminal.printDocument(JsonObject.empty()
                            .with(
                                    "models",
                                    rows.stream().map(ModelSummary::toJson).toList()) + "\n");
        } else {
            terminal.print(Plain.lines(ModelTable.of(rows)) + "\n");
        }
        return rows.stream().allMatch(row -> row.error().isPresent()) ? ExitCode.BAD_INPUT : ExitCode.OK;
    }
}
