package dev.cutaway.internal.cli;

import static dev.cutaway.internal.cli.Invocation.cutaway;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExploreAndModelsTest {
    @Test
    void exploreFailsIfAnExpectationHoldsOnlyUnderSomeSchedules(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("race.yaml"), """
        web:
          https://a.test/: |
            <script>onmessage = event => console.log(event.data)</script>
            <iframe src="https://b.test/"></iframe><iframe src="https://c.test/"></iframe>
          https://b.test/: <script>parent.postMessage('b', '*')</script>
          https://c.test/: <script>parent.postMessage('c', '*')</script>
        steps:
          - open: https://a.test/
            expect: {console: [b, c]}
        """);

        Invocation explored = cutaway("explore", file, "--runs", 12, "--json");

        assertThat(explored.exitCode()).isEqualTo(1);
        assertThat(JsonObject.parse(explored.out()).objects("outcomes"))
                .hasSize(2)
                .allSatisfy(outcome -> assertThat(cutaway("run", file, "--seed", outcome.longValue("seed"))
                                .exitCode())
                        .isEqualTo(outcome.flag("passed") ? 0 : 1));
    }

    @Test
    void exploreSaysWhenThereIsNoRace() {
        assertThat(cutaway("explore", "a(b)", "--runs", 3).out())
                .startsWith("3 schedules, 1 outcome.")
                .contains("No schedule broke an invariant");
        assertThat(cutaway("explore", "a(b)", "--runs", 0).err()).contains("--runs must be at least 1");
    }

    @Test
    void modelsHasARowForEachModel() {
        assertThat(cutaway("models", "a(b)", "--in-process").out().lines())
                .hasSize(8)
                .anyMatch(row -> row.matches("chromium .* none"))
                .anyMatch(row -> row.matches("process-per-tab .* https://a.com \\+ https://b.com"));
    }
}
