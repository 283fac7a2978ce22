package dev.cutaway.integration.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.simulator.profile.ProfileFolder;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A profile is refused, set aside or read. A browser then starts from it, and saves one that the next run finds sound. */
final class ProfileTarget implements FuzzTarget {
    private static final Scenario WEB = Scenario.parse("""
            web:
              https://a.test/: <iframe src=https://b.test/one></iframe>
              https://b.test/one: One
            steps: [open: https://a.test/]
            """, "web");

    private final Documents documents = new Documents(List.of(Seeds.text("../profile-2.json")));
    private final Scratch scratch = new Scratch();

    ProfileTarget() throws IOException {}

    @Override
    public List<byte[]> seeds() {
        return documents.seeds();
    }

    @Override
    public void check(byte[] input) throws IOException {
        Path folder =
                scratch.only(ProfileFolder.FILE_NAME, documents.read(input)).getParent();
        try (ProfileFolder profile = ProfileFolder.open(folder)) {
            if (!profile.remarks().isEmpty()) {
                return;
            }
        } catch (FormatException refused) {
            return;
        }
        Simulator.play(WEB, Stage.OPTIONS.withProfile(folder));
        try (ProfileFolder saved = ProfileFolder.open(folder)) {
            assertEquals(List.of(), saved.remarks());
        }
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}
