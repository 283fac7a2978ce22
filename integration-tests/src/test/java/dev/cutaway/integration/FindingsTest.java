package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.cutaway.formats.Finding;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each case from the field gets the verdict that explains it, and an ordinary page gets none. */
class FindingsTest {
    private static final Path FIELD = ConformanceCase.SUITE.resolve("field");

    @TestFactory
    Stream<DynamicTest> aCaseFromTheFieldGetsItsVerdictAndFewOthers() throws IOException {
        JsonObject kinds = JsonObject.parse(Files.readString(FIELD.resolve("findings.json")));
        return kinds.keySet().stream()
                .map(name -> dynamicTest(
                        name,
                        () -> assertThat(findingsOf(Scenario.read(FIELD.resolve(name + ".yaml"))))
                                .extracting(Finding::kind)
                                .contains(kinds.string(name))
                                .hasSizeLessThan(6)));
    }

    @Test
    void aPageThatOnlyLoadsItsFramesGetsNone() {
        assertThat(findingsOf(Scenario.ofFrameTree("a(a,b(c),d)"))).isEmpty();
    }

    private static List<Finding> findingsOf(Scenario scenario) {
        return Simulator.play(scenario, RunOptions.defaults().withInProcess(true))
                .findings();
    }
}
