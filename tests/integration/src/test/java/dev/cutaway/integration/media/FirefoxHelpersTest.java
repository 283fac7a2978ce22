package dev.cutaway.integration.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Firefox decodes pictures in one process, and other sound in another. */
class FirefoxHelpersTest {
    private static final RunOptions FIREFOX = MediaPage.IN_PROCESS.withModel(ProcessModel.FIREFOX);

    private static MediaPage page(RunOptions options) throws Exception {
        return new MediaPage(
                options,
                """
                <video id=v src=v.mp4 onerror="log('video failed')"></video>
                <audio id=a src=a.wav onerror="log('audio failed')"></audio>
                <button onclick="v.play(); a.play()">Play</button>""",
                MediaPage.file("v.mp4", Clips.colours(false)),
                MediaPage.file("a.wav", Clips.wav(48_000, 1)));
    }

    @Test
    void eachTakesOnlyItsOwnClipsAlong() throws Exception {
        try (MediaPage page = page(FIREFOX)) {
            assertThat(page.play(Verb.KILL, "rdd")).containsExactly("video failed");
            assertThat(page.play(Verb.KILL, "utility")).containsExactly("audio failed");
        }
    }

    @Test
    void theSoundOfOneIsWholeWhileTheOtherPlays(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("out.wav");
        try (MediaPage page = page(FIREFOX.withAudioOut(file))) {
            page.play(Verb.CLICK, "button");
            page.play(Verb.WAIT, 2500);
        }

        Sound sound = Sound.read(file).between(0, 45_000);
        assertThat(sound.frequency()).isCloseTo(440, within(1.0));
        assertThat(sound.distanceFromSine(440, sound.peak())).isLessThan(0.01);
    }
}
