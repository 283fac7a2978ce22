package dev.cutaway.integration.fuzz;

import dev.cutaway.formats.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * A child of a running browser is taken over. It calls any method of any interface that it holds or can ask for, and damages its
 * honest calls and replies. That may end the child, and nothing else.
 */
final class IpcTarget implements FuzzTarget {
    private final Scenario web = Scenario.parse(Seeds.text("hostile.yaml"), "hostile.yaml", this::clip);

    IpcTarget() throws IOException {}

    @Override
    public List<byte[]> seeds() {
        return Seeds.random(20, 2000);
    }

    @Override
    public void check(byte[] input) {
        Choices choices = new Choices(input);
        try (Takeover takeover = new Takeover(web, choices)) {
            takeover.play(choices);
        }
    }

    private byte[] clip(String name) throws IOException {
        return Files.readAllBytes(Seeds.ROOT.resolve("tests/conformance/media").resolve(name));
    }
}
