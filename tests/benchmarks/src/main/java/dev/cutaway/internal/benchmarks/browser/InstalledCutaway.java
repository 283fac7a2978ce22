package dev.cutaway.internal.benchmarks.browser;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Cutaway as its users start it: by its launcher, or from a test in a JVM that is already warm. */
final class InstalledCutaway implements Contender {
    private final Path launcher;
    private final Path scratch;

    InstalledCutaway(Path launcher, Path scratch) {
        this.launcher = launcher;
        this.scratch = scratch;
    }

    /** The whole command, with its output and its exit. */
    @Override
    public Duration startAndLoad(Scenario scenario) {
        return Stopwatch.time(List.of(launcher.toString(), "run", save(scenario)));
    }

    @Override
    public double peakMegabytes(Scenario scenario) {
        return PeakMemory.megabytesDuring(() -> startAndLoad(scenario));
    }

    @Override
    public List<Duration> navigate(Scenario web, List<String> urls) {
        try (Run run = Simulator.start(web, RunOptions.defaults().withInProcess(true))) {
            run.play(Step.of(Verb.OPEN, "about:blank"));
            return urls.stream()
                    .map(url -> Stopwatch.time(() -> {
                        if (run.play(Step.of(Verb.NAVIGATE, url)).console().isEmpty()) {
                            throw new IllegalStateException("the script of " + url + " did not run");
                        }
                    }))
                    .toList();
        }
    }

    /** In a real renderer, whose JVM has a renderer's options. */
    @Override
    public List<Duration> evaluate(Scenario scenario, String script, int times) {
        try (Run run = Simulator.start(
                scenario.withSteps(List.of()), RunOptions.defaults().withInProcess(false))) {
            run.play(scenario.steps().get(0));
            return Stream.generate(() -> Stopwatch.time(() -> {
                        if (run.play(Step.of(Verb.EVAL, "console.log(" + script + ")")).console().stream()
                                .allMatch(line -> line.toString().contains("Uncaught"))) {
                            throw new IllegalStateException(script + " gave no result");
                        }
                    }))
                    .limit(times)
                    .toList();
        }
    }

    /** The whole command, which fails unless the file's expectations hold. */
    Duration play(Path scenario) {
        return Stopwatch.time(List.of(launcher.toString(), "run", scenario.toString()));
    }

    /** The whole command, with the start of its JVM. */
    Duration explore(Scenario scenario, int schedules) {
        return Stopwatch.time(
                List.of(launcher.toString(), "explore", save(scenario), "--runs", Integer.toString(schedules)));
    }

    private String save(Scenario scenario) {
        try {
            return Files.writeString(scratch.resolve("scenario.yaml"), scenario.toYaml())
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
