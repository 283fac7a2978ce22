package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The recordings of real browsers, as tests. A few cases also play in real processes; with {@code
 * -Dcutaway.conformance.real=all}, every case does.
 */
class ConformanceTest {
    private static final RunOptions IN_PROCESS = RunOptions.defaults().withInProcess(true);
    private static final List<String> SAMPLED_FOLDERS = List.of("processes", "unload", "crashes");

    @TestFactory
    @Execution(CONCURRENT)
    Stream<DynamicTest> agreesWithChromium() throws IOException {
        return tests(ConformanceCase.in(ConformanceCase.SUITE, "chromium"), "chromium", IN_PROCESS);
    }

    @TestFactory
    @Execution(CONCURRENT)
    Stream<DynamicTest> agreesWithFirefox() throws IOException {
        return tests(
                ConformanceCase.in(ConformanceCase.SUITE, "firefox"),
                "firefox",
                IN_PROCESS.withModel(ProcessModel.FIREFOX));
    }

    @TestFactory
    Stream<DynamicTest> agreesWithChromiumInRealProcesses() throws IOException {
        List<ConformanceCase> cases = "all".equals(System.getProperty("cutaway.conformance.real"))
                ? ConformanceCase.in(ConformanceCase.SUITE, "chromium")
                : SAMPLED_FOLDERS.stream()
                        .map(folder -> ConformanceCase.in(ConformanceCase.SUITE.resolve(folder), "chromium")
                                .get(0))
                        .toList();
        return tests(cases, "chromium", RunOptions.defaults());
    }

    @ParameterizedTest
    @ValueSource(strings = {"chromium", "firefox"})
    void everyKnownDifferenceNamesACaseAndACause(String browser) throws IOException {
        List<String> cases = ConformanceCase.in(ConformanceCase.SUITE, browser).stream()
                .map(ConformanceCase::name)
                .toList();

        assertThat(knownDifferences(browser)).allSatisfy((name, cause) -> {
            assertThat(name).isIn(cases);
            assertThat(cause).isNotBlank();
        });
    }

    private static Stream<DynamicTest> tests(List<ConformanceCase> cases, String browser, RunOptions options)
            throws IOException {
        Map<String, String> known = knownDifferences(browser);
        assertThat(cases).isNotEmpty();
        return cases.stream()
                .map(each -> dynamicTest(each.name(), each.scenario().toUri(), () -> {
                    Optional<String> difference = each.differenceIn(each.play(options));
                    if (!known.containsKey(each.name())) {
                        assertThat(difference).as(each.name()).isEmpty();
                    } else if (options.inProcess()) {
                        assertThat(difference)
                                .as("%s agrees now, so take it off known-differences.txt", each.name())
                                .isPresent();
                    }
                }));
    }

    /** Reads the lines {@code BROWSER FOLDER/CASE: cause}. */
    private static Map<String, String> knownDifferences(String browser) throws IOException {
        Map<String, String> causes = new LinkedHashMap<>();
        for (String line : Files.readAllLines(ConformanceCase.SUITE.resolve("known-differences.txt"))) {
            if (line.startsWith(browser + " ")) {
                String[] nameAndCause = line.substring(browser.length() + 1).split(":", 2);
                causes.put(nameAndCause[0], nameAndCause[1]);
            }
        }
        return causes;
    }
}
