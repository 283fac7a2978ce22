package dev.cutaway.internal.cli;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.recorder.har.HarImport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Turn a HAR capture from Chrome, Firefox or Playwright into a scenario.",
            "Cookies, tokens and passwords are replaced with stand-ins."
        })
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The capture.")
    private Path capture = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the scenario to this new file, not to standard output.")
    private @Nullable Path output;

    @Option(names = "--show-secrets", description = "Keep cookies, tokens and passwords as they are.")
    private boolean showSecrets;

    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (output != null && Files.isRegularFile(output)) {
            throw new UsageException(output + " exists already; choose another name");
        }
        HarImport imported = HarImport.of(capture, showSecrets);
        String yaml = imported.scenario().toYaml();
        // A capture may hold more than a scenario can; better to learn that now than when it is played.
        Scenario.parse(yaml, "the scenario made from " + capture);
        imported.remarks().forEach(terminal::say);
        if (output == null) {
            terminal.printDocument(yaml);
        } else {
            OutputFile.write(output, yaml);
            terminal.say("Wrote %s. Play it with `cutaway run %<s`.".formatted(output));
        }
        return ExitCode.OK;
    }
}
