package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.internal.renderer.modules.media.container.BadMedia;
import dev.cutaway.internal.renderer.modules.media.container.Clip;
import dev.cutaway.internal.simulator.profile.ProfileFolder;
import dev.cutaway.internal.web.url.Site;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.internal.web.url.UrlPart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void aUrlThatLosesItsFragmentOrQueryDoesNotEndInASpace() {
        assertThat(Url.of("data:,a #b").withoutFragment().href()).isEqualTo("data:,a");
        assertThat(Url.of("app:a ?b").with(UrlPart.SEARCH, "").href()).isEqualTo("app:a");
        assertThat(Url.of("app:a ?b#c").withoutQuery().href()).isEqualTo("app:a #c");
    }

    /** One that was accepted would fail the run when it is saved, or be lost to the next run. */
    @ParameterizedTest
    @CsvSource({
        "keyPath, [1], keyPath",
        "topLevelSite, \"about:blank\", stored for",
        "origin, \"about:blank\", stored for"
    })
    void aProfileThatCouldNotBeWrittenBackIsSetAsideAtOnce(
            String field, String value, String cause, @TempDir Path folder) throws IOException {
        String damaged = Seeds.text("../profile-2.json").replaceAll("(\"" + field + "\": )\"[^\"]*\"", "$1" + value);
        Files.writeString(folder.resolve(ProfileFolder.FILE_NAME), damaged);

        try (ProfileFolder profile = ProfileFolder.open(folder)) {
            assertThat(profile.remarks()).singleElement().asString().contains("is damaged", cause);
        }
    }
}
