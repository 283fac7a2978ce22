package dev.cutaway.integration;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.recorder.recording.Recording;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A scenario with a real browser's recording beside it. */
record ConformanceCase(Path scenario, String browser) {
    static final Path SUITE = Path.of(System.getProperty("cutaway.root"), "tests", "conformance");

    /** The cases in and below a folder, or the one in a file, that this browser has recorded. */
    static List<ConformanceCase> in(Path place, String browser) {
        try (Stream<Path> files = Files.walk(place)) {
            return files.filter(
                            file -> file.toString().endsWith(".yaml") && Files.exists(Recording.fileOf(file, browser)))
                    .sorted()
                    .map(file -> new ConformanceCase(file, browser))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as {@code popups/named-window}. */
    String name() {
        return scenario.toAbsolutePath().getParent().getFileName() + "/"
                + scenario.getFileName().toString().replace(".yaml", "");
    }

    RunReport play(RunOptions options) {
        return Simulator.play(Scenario.read(scenario), options);
    }

    Optional<String> differenceIn(RunReport report) {
        Recording recording = Recording.read(Recording.fileOf(scenario, browser));
        boolean canBeRenewed = browser.equals("chromium")
                && scenario.toAbsolutePath()
                        .normalize()
                        .startsWith(SUITE.toAbsolutePath().normalize());
        if (canBeRenewed && recording.isSilentOnExceptionsOf(report)) {
            return Optional.of("a script threw, and the recording does not say whether it did in the browser;"
                    + " renew it with `cutaway compare --record`");
        }
        return recording.firstDifference(report).map(Object::toString);
    }
}
