package dev.cutaway.internal.cli;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.cli.serve.LiveBrowser;
import dev.cutaway.internal.cli.serve.LiveServer;
import dev.cutaway.internal.formats.input.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Serve a browser to drive by hand, with its processes and messages beside it.")
final class ServeCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = ScenarioArgument.HELP + " By default, a starter.")
    private @Nullable String scenario;

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1; by default, any free one.")
    private int port;

    @Mixin
    private final SimulationFlags simulation = new SimulationFlags();

    @Spec
    private @Nullable CommandSpec command;

    private final Terminal terminal;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new UsageException("a port is between 0 and %d, not %d".formatted(HIGHEST_PORT, port));
        }
        Scenario first =
                scenario == null ? Scenario.parse(Bundled.starterText(), "starter") : ScenarioArgument.read(scenario);
        Optional<Path> folder = Optional.ofNullable(scenario)
                .flatMap(ScenarioArgument::pathOf)
                .filter(Files::exists)
                .map(file -> file.toAbsolutePath().getParent());
        try (LiveBrowser browser =
                        new LiveBrowser(simulation.optionsButModel().withScreenshots(true), folder, replayFlags());
                OnInterrupt hook = new OnInterrupt(browser::close);
                LiveServer server = LiveServer.listen(port, browser)) {
            browser.start(first, simulation.model().map(Object::toString));
            terminal.print(server.address() + "\n");
            terminal.say("Open that address in a browser. Ctrl-C ends the server and its processes.");
            server.awaitClose();
        } catch (IOException e) {
            throw new UsageException("cannot listen on port %d: %s".formatted(port, e.getMessage()));
        }
        return ExitCode.OK;
    }

    /** The flags that were given and that a scenario cannot hold, as words for a shell. */
    private List<String> replayFlags() {
        List<String> words = new ArrayList<>();
        for (OptionSpec option : new LinkedHashSet<>(
                Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions())) {
            String name = option.longestName();
            if (option.arity().max() == 0) {
                words.add(Boolean.FALSE.equals(option.getValue()) ? name + "=false" : name);
            } else if (!name.equals("--port") && !name.equals("--model")) {
                // The saved scenario will lie in another folder.
                boolean isFile = List.of(option.auxiliaryTypes()).contains(Path.class);
                option.originalStringValues().stream()
                        .map(value -> isFile ? Path.of(value).toAbsolutePath().toString() : value)
                        .forEach(value -> words.add(name + " " + quoted(value)));
            }
        }
        return words;
    }

    private static String quoted(String value) {
        return value.matches("[\\w./:-]+")
                ? value
                : "'" + Wording.printable(value).replace("\n", " ").replace("'", "'\\''") + "'";
    }
}
