package dev.cutaway.integration.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plays one sabotaged run after another, and keeps the score. */
final class FaultSoak {
    private static final int MOST_FAULTS_A_RUN = 16;
    private static final Duration HANG = Duration.ofMinutes(10);
    private static final String FOLDERS = "walks,unload,navigation,processes,history,popups,messaging,network,workers";

    private final Optional<Signals> signals;
    private final boolean onlyRecorded = System.getProperty("soak.folders") != null;
    private final List<Path> recorded = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private int runs;

    /** @param signals empty to play in one JVM */
    FaultSoak(Optional<Signals> signals) throws IOException {
        this.signals = signals;
        for (String folder : System.getProperty("soak.folders", FOLDERS).split(",")) {
            try (Stream<Path> files =
                    Files.list(Path.of(System.getProperty("cutaway.root"), "tests", "conformance", folder))) {
                files.filter(file -> file.toString().endsWith(".yaml")).sorted().forEach(recorded::add);
            }
        }
    }

    /** Plays, several runs side by side, until there have been this many faults in all. */
    void run(long firstSeed, int wantedFaults, int sideBySide) throws InterruptedException, ExecutionException {
        ExecutorService players = Executors.newFixedThreadPool(sideBySide);
        CompletionService<SabotagedRun> finished = new ExecutorCompletionService<>(players);
        Set<Long> playing = new TreeSet<>();
        try {
            while (faults.size() < wantedFaults || !playing.isEmpty()) {
                while (faults.size() < wantedFaults && playing.size() < sideBySide) {
                    long seed = firstSeed + runs++;
                    playing.add(seed);
                    var unused = finished.submit(() -> play(seed));
                }
                Future<SabotagedRun> run = finished.poll(HANG.toSeconds(), TimeUnit.SECONDS);
                if (run == null) {
                    problems.add("the runs with these seeds hang: " + playing);
                    return;
                }
                playing.remove(run.get().seed());
                score(run.get());
            }
        } finally {
            players.shutdownNow();
            players.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    List<Fault> faults() {
        return faults;
    }

    List<String> problems() {
        return problems;
    }

    @Override
    public String toString() {
        return "%d faults in %d runs, %d problems; by signal %s; by phase %s; by process %s"
                .formatted(
                        faults.size(),
                        runs,
                        problems.size(),
                        countBy(Fault::signal),
                        countBy(Fault::phase),
                        countBy(Fault::type));
    }

    private SabotagedRun play(long seed) {
        SabotagedRun run = new SabotagedRun(seed, signals);
        Path file = recorded.get(new SplittableRandom(~seed).nextInt(recorded.size()));
        run.play(Optional.of(file).filter(chosen -> onlyRecorded || seed % 4 == 0), MOST_FAULTS_A_RUN);
        return run;
    }

    private void score(SabotagedRun run) {
        int hundreds = faults.size() / 100;
        faults.addAll(run.faults());
        problems.addAll(run.problems());
        run.problems().forEach(System.out::println);
        if (signals.isPresent() && faults.size() / 100 > hundreds) {
            System.out.println(this);
        }
    }

    private <K extends Comparable<K>> Map<K, Long> countBy(Function<Fault, K> key) {
        return faults.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.counting()));
    }
}
