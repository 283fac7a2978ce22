package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.Scenario;
import java.io.IOException;
import java.util.List;

/** A scenario is refused with a {@link FormatException}, or survives being written out. It has no folder, and is never played. */
final class ScenarioTarget implements FuzzTarget {
    private final Documents documents = Documents.of(Seeds.files("demos", ".*\\.yaml"));

    ScenarioTarget() throws IOException {}

    @Override
    public List<byte[]> seeds() {
        return documents.seeds();
    }

    @Override
    public void check(byte[] input) {
        Scenario scenario;
        try {
            scenario = Scenario.parse(new String(documents.read(input), UTF_8), "fuzz.yaml");
        } catch (FormatException refused) {
            return;
        }
        checkWritten(scenario);
    }

    static void checkWritten(Scenario scenario) {
        String yaml = scenario.toYaml();
        assertEquals(
                yaml,
                Scenario.parse(new String(yaml.getBytes(UTF_8), UTF_8), "written.yaml")
                        .toYaml());
    }
}
