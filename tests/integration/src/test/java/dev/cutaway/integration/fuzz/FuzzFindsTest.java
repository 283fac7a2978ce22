package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.internal.renderer.modules.media.container.BadMedia;
import dev.cutaway.internal.renderer.modules.media.container.Clip;
import dev.cutaway.internal.simulator.profile.ProfileFolder;
import dev.cutaway.internal.web.url.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the fuzzer has found in parsers, each in its simplest form. */
class FuzzFindsTest {
    @Test
    void aNegativeTimescaleIsRefusedInAWholeFileAsInAStream() throws IOException {
        byte[] file = Files.readAllBytes(Seeds.ROOT.resolve("tests/conformance/media/red.mp4"));
        file[new String(file, ISO_8859_1).indexOf("mdhd") + 16] = (byte) 0x80;

        assertThatThrownBy(() -> Clip.read(file)).isInstanceOf(BadMedia.class).hasMessageContaining("no timescale");
    }

    /** This would not end in an hour if each suffix were tried. */
    @Test
    void theSiteOfAHostWithVeryManyLabelsIsFound() {
        assertThat(Site.of("https://" + "a.".repeat(500_000) + "b.co.uk/").domain())
                .isEqualTo("b.co.uk");
    }

    @Test
    void aProfileWhoseKeyPathIsNoTextIsSetAsideAtOnce(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve(ProfileFolder.FILE_NAME),
                Seeds.text("../profile-2.json").replace("\"keyPath\": \"id\"", "\"keyPath\": [1]"));

        try (ProfileFolder profile = ProfileFolder.open(folder)) {
            assertThat(profile.remarks()).singleElement().asString().contains("is damaged", "keyPath");
        }
    }
}
