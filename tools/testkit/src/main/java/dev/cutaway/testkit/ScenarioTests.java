package dev.cutaway.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.cutaway.formats.Scenario;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;

/**
 * Turns scenario files into dynamic tests. Each passes if its steps can be done without a {@link Mishap}, and their {@code expect}s hold.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; scenarios() {
 *   return ScenarioTests.in(Path.of("src/test/scenarios")).stream();
 * }
 * </pre>
 */
public final class ScenarioTests {
    private final Path folder;
    private final RunOptions options;
    private final Allowances allowances;

    private ScenarioTests(Path folder, RunOptions options, Allowances allowances) {
        this.folder = folder;
        this.options = options;
        this.allowances = allowances;
    }

    /** The {@code .yaml} and {@code .yml} files in and below a folder, played in this JVM. */
    public static ScenarioTests in(Path folder) {
        return new ScenarioTests(folder, RunOptions.defaults().withInProcess(true), Allowances.NONE);
    }

    /** A copy that plays them with other options. */
    public ScenarioTests withOptions(RunOptions options) {
        return new ScenarioTests(folder, options, allowances);
    }

    /** A copy that allows the {@code not-simulated} warnings that contain one of these texts. */
    public ScenarioTests allowingNotSimulated(String... texts) {
        return new ScenarioTests(folder, options, new Allowances(List.of(texts), allowances.mishaps()));
    }

    /** A copy in which these mishaps fail no scenario. One step can expect its own: <code>expect: {warnings: [hang]}</code>. */
    public ScenarioTests allowing(Mishap... mishaps) {
        return new ScenarioTests(folder, options, new Allowances(allowances.notSimulated(), List.of(mishaps)));
    }

    /** One test for each file, in the order of their paths. A folder without any is an error, so a typo cannot pass. */
    public Stream<DynamicTest> stream() {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(file -> file.toString().matches("(?is).*\\.ya?ml"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the folder " + folder.toAbsolutePath(), e);
        }
        if (files.isEmpty()) {
            throw new IllegalArgumentException("there is no scenario in " + folder.toAbsolutePath());
        }
        return files.stream().map(file -> dynamicTest(nameOf(file), file.toUri(), () -> play(file)));
    }

    private void play(Path file) throws Throwable {
        TestBrowser browser = new TestBrowser(nameOf(file), options, allowances);
        try {
            Scenario scenario = Scenario.read(file);
            if (scenario.steps().isEmpty()) {
                throw new AssertionFailedError(file + " has no steps, so it tests nothing");
            }
            browser.play(scenario);
        } catch (AssertionError | RuntimeException failure) {
            throw browser.explain(failure);
        } finally {
            browser.end();
        }
    }

    private String nameOf(Path file) {
        return file.equals(folder) ? file.toString() : folder.relativize(file).toString();
    }
}
