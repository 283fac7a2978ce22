package dev.cutaway.integration.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cutaway.formats.Verb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoudspeakerTest {
    private static final int WAV_HEADER_BYTES = 44;
    private static final int HEAD_START_BYTES = 19_200;

    @TempDir
    Path folder;

    /** Plays a short clip to its end, and returns the run's warnings. */
    private List<String> play(boolean realTime) {
        try (MediaPage page = new MediaPage(
                MediaPage.IN_PROCESS.withRealTime(realTime).withAudioOut(folder.resolve("out.wav")),
                "<audio id=a src=a.wav onended='log(\"ended\")'></audio><button onclick='a.play()'>Play</button>",
                MediaPage.file("a.wav", Clips.wav(48_000, 0.1)))) {
            assertThat(page.play(Verb.CLICK, "button")).containsExactly("ended");
            return page.events("limit").stream()
                    .map(event -> event.data().string("text"))
                    .toList();
        }
    }

    @Test
    void inRealTimeTheDeviceGetsWhatTheFileGetsAndPlaysItOut() throws IOException {
        try (TestSoundCard card = new TestSoundCard(false)) {
            assertThat(play(true)).isEmpty();

            byte[] saved = Files.readAllBytes(folder.resolve("out.wav"));
            byte[] played = card.played.toByteArray();
            assertThat(Arrays.copyOfRange(played, HEAD_START_BYTES, played.length))
                    .hasSize(19_200)
                    .isEqualTo(Arrays.copyOfRange(saved, WAV_HEADER_BYTES, saved.length));
            assertThat(card.calls)
                    .containsExactly(
                            "open PCM_SIGNED 48000.0 Hz, 16 bit, stereo, 4 bytes/frame, little-endian",
                            "start",
                            "drain",
                            "close");
        }
    }

    @Test
    void inSimulatedTimeTheDeviceIsLeftAlone() {
        try (TestSoundCard card = new TestSoundCard(false)) {
            assertThat(play(false)).isEmpty();
            assertThat(card.calls).isEmpty();
        }
    }

    @Test
    void aDeviceThatIsBusyIsAWarning() {
        try (TestSoundCard card = new TestSoundCard(true)) {
            assertThat(play(true))
                    .containsExactly("Nothing is heard, because the sound device cannot be opened: the device is busy");
            assertThat(card.played.size()).isZero();
        }
    }

    @Test
    void withoutADeviceTheRunSaysSoAndStillSavesItsSound() throws Exception {
        assumeTrue(AudioSystem.getMixerInfo().length == 0, "this machine has a sound device");

        assertThat(play(true))
                .containsExactly("Nothing is heard, because Java Sound finds no device for 48 kHz stereo.");
        assertThat(Sound.read(folder.resolve("out.wav")).distanceFromSine(440, 0.5))
                .isLessThan(0.001);
    }
}
