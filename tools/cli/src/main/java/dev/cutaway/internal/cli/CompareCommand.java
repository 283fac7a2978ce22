package dev.cutaway.internal.cli;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.inspector.text.Plain;
import dev.cutaway.internal.recorder.chromium.ChromiumRecorder;
import dev.cutaway.internal.recorder.devtools.BrowserException;
import dev.cutaway.internal.recorder.devtools.BrowserFinder;
import dev.cutaway.internal.recorder.firefox.FirefoxRecorder;
import dev.cutaway.internal.recorder.playing.Recorder;
import dev.cutaway.internal.recorder.recording.Difference;
import dev.cutaway.internal.recorder.recording.Recording;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Series;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Play scenarios in your own Chrome, Chromium or Firefox, and show where Cutaway differs.",
            "The browser runs headless, with a fresh profile, and reaches only the scenario's sites. The exit code is 1"
                    + " if Cutaway differs, and 2 if the browser could not play a scenario."
        })
final class CompareCommand implements Callable<Integer> {
    private static final int RUNS_OF_A_RECORDING = 3;

    @Parameters(
            arity = "1..*",
            paramLabel = "SCENARIO",
            description = "A scenario file, a folder of them, or a frame tree.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--browser",
            paramLabel = "NAME",
            description = "chromium (the default) or firefox. Cutaway plays in the model of that name.")
    private String browser = "chromium";

    @Option(names = "--record", description = "Write what the browser did beside each file, as NAME.BROWSER.json.")
    private boolean record;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "How many runs of the browser must agree: 1, or 3 with --record.")
    private @Nullable Integer runs;

    @Option(
            names = "--browser-path",
            paramLabel = "FILE",
            description = "The browser's executable, if it is not found.")
    private @Nullable Path program;

    @Option(names = "--in-process", description = "Run all of Cutaway's processes in this JVM.")
    private boolean inProcess;

    @Option(
            names = "--send-twice",
            description =
                    "Let the browser reach the real servers too. Otherwise it is given the answers that Cutaway got.")
    private boolean sendTwice;

    @Option(
            names = "--allow-privileged",
            description = "Let Firefox run the scenario's privileged script, which there has all your rights.")
    private boolean allowPrivileged;

    @Mixin
    private HostFlags hostFlags = new HostFlags();

    private final Terminal terminal;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        int agreeingRuns = runs != null ? runs : record ? RUNS_OF_A_RECORDING : 1;
        if (agreeingRuns < 1) {
            throw new UsageException("--runs must be at least 1, not " + agreeingRuns);
        }
        if (hostFlags.applyTo(RunOptions.defaults()).allowNetwork()) {
            throw new UsageException("the browser reaches only what a scenario names, so use `hosts` and --allow-host");
        }
        ProcessModel model = model();
        List<Scenario> scenarios = arguments.stream()
                .flatMap(ScenarioArgument::expand)
                .map(ScenarioArgument::read)
                .toList();
        if (record) {
            checkRecordingFiles(scenarios);
        }
        Optional<Path> named = Optional.ofNullable(program);
        Recorder recorder = model == ProcessModel.FIREFOX
                ? new FirefoxRecorder(BrowserFinder.requireFirefox(named), allowPrivileged)
                : new ChromiumRecorder(BrowserFinder.require(named));
        List<Integer> outcomes = new CopyOnWriteArrayList<>();
        // Each verdict and recording is written as it comes, so Ctrl-C has only the sum to add.
        try (OnInterrupt hook =
                new OnInterrupt(() -> terminal.print("Interrupted after %d of %d scenarios, of which %d agree\n"
                        .formatted(outcomes.size(), scenarios.size(), Collections.frequency(outcomes, ExitCode.OK))))) {
            for (Scenario scenario : scenarios) {
                terminal.showProgress(
                        "Playing %d of %d in the browser".formatted(outcomes.size() + 1, scenarios.size()));
                try {
                    outcomes.add(compare(scenario, recorder, agreeingRuns));
                } catch (BrowserException e) {
                    print(scenario, "not compared: " + e.getMessage());
                    outcomes.add(ExitCode.BAD_INPUT);
                }
            }
        }
        if (scenarios.size() > 1) {
            terminal.print("%d of %d scenarios agree\n"
                    .formatted(Collections.frequency(outcomes, ExitCode.OK), scenarios.size()));
        }
        return Collections.max(outcomes);
    }

    private ProcessModel model() {
        return switch (browser) {
            case "chromium" -> ProcessModel.CHROMIUM;
            case "firefox" -> ProcessModel.FIREFOX;
            default -> throw new UsageException("--browser must be chromium or firefox, not " + browser);
        };
    }

    /** Cutaway goes first, so that its checks of the servers come before any request. */
    private int compare(Scenario scenario, Recorder recorder, int agreeingRuns) {
        recorder.requirePlayable(scenario);
        RunOptions options =
                hostFlags.applyTo(RunOptions.defaults()).withModel(model()).withInProcess(inProcess);
        List<RealHosts> hosts = new ArrayList<>();
        try (Series series = new Series();
                Run run = series.start(scenario, options)) {
            // These have no stand-ins, and neither has the browser's side.
            List<StepReport> played = RealHosts.comparable(play(scenario, run), !sendTwice);
            Recording recording = recorder.record(scenario, agreeingRuns, () -> {
                hosts.add(
                        sendTwice
                                ? RealHosts.reaching(scenario, options)
                                : new RealHosts(series.sites(scenario, options)));
                return hosts.get(hosts.size() - 1);
            });
            if (record) {
                OutputFile.write(recordingFile(scenario), recording.toJson());
                terminal.say("Wrote " + recordingFile(scenario));
            }
            Optional<Difference> difference = recording
                    .withSteps(RealHosts.comparable(recording.steps(), !sendTwice))
                    .firstDifference(run.report().withSteps(played));
            int outcome = tell(scenario, recording, difference, run);
            tellOfGaps(hosts.get(0), run);
            return outcome;
        } finally {
            hosts.forEach(RealHosts::close);
        }
    }

    private static List<StepReport> play(Scenario scenario, Run run) {
        List<StepReport> played = new ArrayList<>();
        for (Step step : scenario.steps()) {
            played.add(run.play(step));
            if (played.get(played.size() - 1).error().isPresent()) {
                break;
            }
        }
        return played;
    }

    private void tellOfGaps(RealHosts hosts, Run run) {
        hosts.unanswered()
                .forEach(request -> terminal.print(
                        Plain.lines("    the browser got no answer to " + run.withoutSecrets(request)) + "\n"));
        if (!sendTwice && !hosts.unanswered().isEmpty()) {
            terminal.print("    With --send-twice, its requests reach the server too.\n");
        }
        if (run.report().steps().stream()
                .flatMap(step -> step.requests().stream())
                .anyMatch(RealHosts::isSocket)) {
            terminal.print("    The page opens a WebSocket, which fails in the browser: its proxy carries none.\n");
        }
    }

    private int tell(Scenario scenario, Recording recording, Optional<Difference> difference, Run run) {
        RunReport report = run.report();
        print(
                scenario,
                difference
                        .map(at -> "differs from %s at %s"
                                .formatted(recording.browser(), run.withoutSecrets(at.toString())))
                        .orElse("agrees with " + recording.browser()));
        long unlabelled = Recording.unlabelledLinesIn(report.steps());
        if (unlabelled > 0 || recording.unlabelledLines() > 0) {
            terminal.print("    console lines not compared: %d of the browser's and %d of Cutaway's\n"
                    .formatted(recording.unlabelledLines(), unlabelled));
            terminal.print(
                    "    To have a line compared, begin it with a lower-case label: console.log('total: ' + n)\n");
        }
        // What Cutaway skipped up to there is the first suspect.
        report.steps().stream()
                .limit(difference.map(Difference::step).orElse(0))
                .flatMap(step -> step.warnings().stream())
                .forEach(warning ->
                        terminal.print(Plain.lines("    %s: %s".formatted(warning.kind(), warning.text())) + "\n"));
        return difference.isEmpty() ? ExitCode.OK : ExitCode.EXPECTATION_FAILED;
    }

    private void print(Scenario scenario, String verdict) {
        terminal.print(
                Plain.lines((scenario.source().isEmpty() ? scenario.title() : scenario.source()) + ": " + verdict)
                        + "\n");
    }

    private void checkRecordingFiles(List<Scenario> scenarios) {
        Map<Path, Path> recorded = new HashMap<>();
        for (Scenario scenario : scenarios) {
            if (!scenario.servers().isEmpty()) {
                throw new UsageException("--record would store the cookies of a real server, which %s names"
                        .formatted(scenario.source()));
            }
            Path file = recordingFile(scenario);
            OwnOutput.requireOrAbsent(file, OwnOutput::isRecording);
            Inputs.of(scenario, RunOptions.defaults()).protectFrom(file);
            Path source = OutputFile.placeOf(Path.of(scenario.source()));
            if (!source.equals(recorded.computeIfAbsent(OutputFile.placeOf(file), unused -> source))) {
                throw new UsageException("two scenarios would be recorded in " + file);
            }
        }
    }

    private Path recordingFile(Scenario scenario) {
        if (scenario.source().isEmpty()) {
            throw new UsageException("--record writes beside a scenario's file, and a frame tree has none");
        }
        return Recording.fileOf(Path.of(scenario.source()), browser);
    }
}
