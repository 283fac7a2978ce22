package dev.cutaway.integration.soak;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.cli.Main;
import dev.cutaway.internal.recorder.devtools.ScratchFolder;
import dev.cutaway.internal.simulation.StartUpCache;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Kills the command line's JVM as it saves a profile. Each step has written its number to a cookie, to local storage
 * and to the database, so the next run must find the same step in all three.
 */
final class KilledSave {
    private static final String DRAFT = "profile.json.tmp";
    private static final int STEPS = 200;
    /** The ballast makes a save last long enough to be hit in the middle. */
    private static final String WRITE = "document.cookie = `step=${localStorage.step = %d}`;"
            + "localStorage.ballast ??= 'x'.repeat(1e6); start('transfer', +localStorage.step)";

    private static final String READ =
            "console.log(`${document.cookie} ${localStorage.step}" + " ${localStorage.ballast?.length}`); audit()";

    private final long seed;
    private final SplittableRandom random;
    private final List<String> problems = new ArrayList<>();

    KilledSave(long seed) {
        this.seed = seed;
        this.random = new SplittableRandom(seed);
    }

    Outcome play() throws IOException, InterruptedException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path folder = scratch.path();
            Path profile = Files.createDirectory(folder.resolve("profile"));
            // The first save follows the step that opens the page.
            int saves = 3 + random.nextInt(3);
            killDuringSave(saves, profile, Files.writeString(folder.resolve("steps.yaml"), steps().toYaml()));
            Fault.Phase phase = Files.exists(profile.resolve(DRAFT)) ? Fault.Phase.SAVE : Fault.Phase.OTHER;
            checkNextRun(profile, saves - 2);
            return new Outcome(
                    seed,
                    List.of(new Fault("B", "browser", Fault.Signal.KILL, phase)),
                    problems.stream()
                            .map(problem -> "seed %d: %s".formatted(seed, problem))
                            .toList());
        }
    }

    private static Scenario steps() {
        List<Step> steps = new ArrayList<>(Workload.WEB.steps());
        IntStream.rangeClosed(1, STEPS).forEach(step -> steps.add(Step.of(Verb.EVAL, WRITE.formatted(step))));
        return Workload.WEB.withSteps(steps);
    }

    private void killDuringSave(int saves, Path profile, Path scenario) throws IOException, InterruptedException {
        try (WatchService watcher = profile.getFileSystem().newWatchService()) {
            profile.register(watcher, ENTRY_CREATE);
            Process browser = start(profile, scenario);
            try {
                for (int begun = 0; begun < saves && browser.isAlive(); ) {
                    begun += draftsIn(watcher.poll(1, TimeUnit.SECONDS));
                }
                LockSupport.parkNanos(random.nextBoolean() ? 0 : random.nextInt(5_000_000));
                if (!browser.isAlive()) {
                    problems.add("the browser ended before it was killed, with the code " + browser.exitValue());
                }
            } finally {
                browser.destroyForcibly().waitFor();
            }
        }
    }

    private static int draftsIn(WatchKey changes) {
        int drafts = 0;
        if (changes != null) {
            for (WatchEvent<?> change : changes.pollEvents()) {
                drafts += String.valueOf(change.context()).equals(DRAFT) ? change.count() : 0;
            }
            changes.reset();
        }
        return drafts;
    }

    private static Process start(Path profile, Path scenario) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir")));
        command.addAll(StartUpCache.jvmOptions());
        command.addAll(List.of("-cp", StartUpCache.classPath(), Main.class.getName()));
        command.addAll(List.of("run", scenario.toString(), "--in-process", "--profile", profile.toString()));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private void checkNextRun(Path profile, int lastSurelySaved) {
        List<StepReport> played = Simulator.play(
                        Workload.WEB.withSteps(List.of(Step.of(Verb.EVAL, READ))),
                        RunOptions.defaults().withInProcess(true).withProfile(profile))
                .steps();
        played.get(0).warnings().stream()
                .filter(warning -> warning.kind().equals("profile"))
                .forEach(warning -> problems.add(warning.text()));
        int step = Workload.books(played).map(List::size).orElse(0);
        List<String> whole = List.of(
                "step=%d %d 1000000".formatted(step, step),
                "books "
                        + String.join(
                                " ",
                                IntStream.rangeClosed(1, step)
                                        .mapToObj(String::valueOf)
                                        .toList()));
        if (step < lastSurelySaved || !Workload.lines(played).equals(whole)) {
            problems.add("step %d had been saved, and the next run finds %s"
                    .formatted(lastSurelySaved, Workload.lines(played)));
        }
        if (Files.exists(profile.resolve(DRAFT))) {
            problems.add("the next run left the draft of the profile");
        }
    }
}
