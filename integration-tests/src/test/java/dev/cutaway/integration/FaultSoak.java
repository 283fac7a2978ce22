package dev.cutaway.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.internal.simulation.Simulation;
import dev.cutaway.internal.simulator.play.Playthrough;
import dev.cutaway.internal.simulator.wiring.MediaSettings;
import dev.cutaway.internal.simulator.wiring.RunSettings;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plays recorded scenarios while their child processes are ended between any two tasks, and so also in the middle of a
 * start-up, a beforeunload or a commit. Each run follows from its seed; in real processes, up to the system's timing.
 */
final class FaultSoak {
    private static final int MOST_FAULTS_A_RUN = 8;

    private final List<ConformanceCase> cases;
    private final boolean inProcess;
    private final AtomicInteger faults = new AtomicInteger();

    FaultSoak(boolean inProcess, String... folders) {
        this.inProcess = inProcess;
        this.cases = Stream.of(folders)
                .flatMap(folder -> ConformanceCase.in(ConformanceCase.SUITE.resolve(folder), "chromium").stream())
                .toList();
    }

    /** Plays until this many faults have been injected, and returns what went wrong, a line for each run. */
    List<String> run(long firstSeed, int wantedFaults) {
        List<String> problems = new ArrayList<>();
        for (long seed = firstSeed; faults.get() < wantedFaults; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ConformanceCase chosen = cases.get(random.nextInt(cases.size()));
            String model = random.nextInt(4) == 0 ? "firefox" : "chromium";
            for (String problem : play(Scenario.read(chosen.scenario()), settings(seed, model), random)) {
                problems.add("seed %d, %s, %s: %s".formatted(seed, chosen.name(), model, problem));
            }
        }
        return problems;
    }

    private List<String> play(Scenario scenario, RunSettings settings, SplittableRandom random) {
        List<String> problems = new ArrayList<>();
        try (Playthrough run = new Playthrough(scenario, settings)) {
            arm(run.simulation(), random, MOST_FAULTS_A_RUN);
            for (Step step : scenario.steps()) {
                // A step may well fail, since the frame that it wants may have died.
                run.play(step).warnings().stream()
                        .filter(warning -> warning.kind().equals("no-rest"))
                        .forEach(warning -> problems.add(warning.text()));
            }
            run.simulation().interruptAfter(0, children -> {});
            run.simulation().runFor(Duration.ofSeconds(1));
            problems.addAll(run.brokenInvariants());
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            run.report().writeTo(json);
            if (RunReport.parse(json.toString(UTF_8)).steps().size()
                    != scenario.steps().size()) {
                problems.add("the report lacks steps");
            }
        } catch (IOException | RuntimeException fault) {
            StringWriter stack = new StringWriter();
            Objects.requireNonNullElse(fault.getCause(), fault).printStackTrace(new PrintWriter(stack));
            problems.add(stack.toString()
                    .lines()
                    .filter(line -> !line.contains("java.base"))
                    .limit(8)
                    .collect(Collectors.joining("\n")));
        }
        return problems.stream().distinct().toList();
    }

    private void arm(Simulation simulation, SplittableRandom random, int left) {
        // Short gaps hit a recovery that is still under way, and long ones let the scenario get on.
        int gap = 1 + random.nextInt(random.nextInt(3) == 0 ? 30 : 600);
        simulation.interruptAfter(gap, children -> {
            if (!children.isEmpty()) {
                strike(children.get(random.nextInt(children.size())), random);
                faults.incrementAndGet();
            }
            if (left > 1) {
                arm(simulation, random, left - 1);
            }
        });
    }

    private void strike(ChildProcess<?> child, SplittableRandom random) {
        boolean ownJvm =
                !inProcess && ProcessHandle.current().children().anyMatch(handle -> handle.pid() == child.pid());
        if (!ownJvm || random.nextInt(4) > 0 || File.separatorChar != '/') {
            child.crash();
            return;
        }
        try {
            new ProcessBuilder("sh", "-c", "kill -STOP " + child.pid())
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private RunSettings settings(long seed, String model) {
        return new RunSettings(
                inProcess,
                inProcess ? OptionalLong.of(seed) : OptionalLong.empty(),
                model,
                OptionalInt.empty(),
                false,
                false,
                Optional.empty(),
                false,
                false,
                false,
                false,
                false,
                new MediaSettings(Optional.empty(), List.of()),
                List.of());
    }
}
