package dev.cutaway.integration.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cutaway.formats.Verb;
import dev.cutaway.internal.media.cdm.Cenc;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.renderer.modules.media.container.BadMedia;
import dev.cutaway.internal.renderer.modules.media.container.Clip;
import dev.cutaway.internal.renderer.modules.media.container.SampleLocation;
import dev.cutaway.internal.renderer.modules.media.container.Track;
import dev.cutaway.simulator.RunOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VideoTest {
    private static final RunOptions PICTURES = MediaPage.IN_PROCESS.withScreenshots(true);
    private static final String VIDEO = """
            <video id=v muted src=v.mp4 onended="log('ended')" onerror="log(v.error.code + ' ' + v.error.message)"></video>
            <button onclick="v.muted = false; v.play()">Play</button>
            <script>
            v.onwaitingforkey = () => log('waiting for a key')
            async function license(kid, k) {
              const access = await navigator.requestMediaKeySystemAccess('org.w3.clearkey', [{videoCapabilities: [{contentType: 'video/mp4; codecs="avc1.42E01E"'}]}])
              await v.setMediaKeys(await access.createMediaKeys())
              const session = v.mediaKeys.createSession(), json = value => new TextEncoder().encode(JSON.stringify(value))
              session.closed.then(log)
              await session.generateRequest('keyids', json({kids: [kid]}))
              await session.update(json({keys: [{kty: 'oct', kid, k}]})).catch(e => log(e.name + ': ' + e.message))
            }
            </script>""";

    private static String license(byte[] id, byte[] key) {
        Base64.Encoder encoder = Base64.getUrlEncoder().withoutPadding();
        return "license('%s', '%s')".formatted(encoder.encodeToString(id), encoder.encodeToString(key));
    }

    private static MediaPage showing(RunOptions options, byte[] clip) {
        return new MediaPage(options, VIDEO, MediaPage.file("v.mp4", clip));
    }

    @Test
    void removedElementsGiveUpTheirPlayersAndGoOnWhereTheyWere() throws Exception {
        try (MediaPage page = showing(PICTURES, Clips.colours(false))) {
            page.eval("v.currentTime = 1.2");
            page.eval("first = v; v.remove(); first.onseeking = first.oncanplay = event => log(event.type)");
            page.eval("clips = Array.from({length: 20}, () => new Audio('v.mp4'))");
            assertThat(page.events("PlayerState"))
                    .filteredOn(event -> event.why().orElseThrow().contains("releases its buffers"))
                    .hasSize(21 - 8);

            assertThat(page.eval("document.body.prepend(first); log(v.currentTime)"))
                    .containsExactly("1.2");
            page.assertShows(30, 20, 0x0000ff);
            page.play(Verb.CLICK, "body");
            assertThat(
                            page.eval(
                                    "clips[0].onended = () => log('ended'); clips[0].volume = 0.5; clips[0].playbackRate = 4; clips[0].play()"))
                    .containsExactly("ended");
        }
    }

    @Test
    void theCountOfFramesOutlivesAPlayer() throws Exception {
        try (MediaPage page = showing(PICTURES, Clips.colours(false))) {
            page.eval("first = v; count = () => first.getVideoPlaybackQuality().totalVideoFrames");
            page.eval("v.muted = true; v.play()");
            page.play(Verb.WAIT, "5000");
            page.eval("before = count(); v.currentTime = 0");
            page.eval("v.remove(); clips = Array.from({length: 20}, () => new Audio('v.mp4'))");
            page.eval("document.body.prepend(first); v.play()");
            page.play(Verb.WAIT, "5000");

            assertThat(page.eval("log(before > 0 && count() >= 2 * before)")).containsExactly("true");
        }
    }

    @Test
    void thePictureFollowsSeeksAndOutlivesTheGpuProcess() throws Exception {
        try (MediaPage page = showing(PICTURES, Clips.colours(false))) {
            page.assertShows(30, 20, 0xff0000);
            assertThat(page.eval("v.currentTime = 0.6; v.currentTime = 1.2; log(v.offsetWidth + 'x' + v.offsetHeight)"))
                    .containsExactly("64x48");
            page.assertShows(30, 20, 0x0000ff);
            page.play(Verb.KILL, "gpu");
            page.assertShows(30, 20, 0x0000ff);
            page.eval("v.style.opacity = 0.5");
            page.assertShows(30, 20, 0x8080ff);
            assertThat(page.events("MediaSurface.Present"))
                    .allMatch(event -> event.process().equals("M"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void protectedVideoWaitsForItsKeyAndIsPunchedOut(boolean inProcess) throws Exception {
        try (MediaPage page = showing(PICTURES.withInProcess(inProcess), Clips.colours(true))) {
            assertThat(page.console()).containsExactly("waiting for a key");
            page.eval("v.style.opacity = 0.5; v.playbackRate = 4; v.play()");
            page.assertShows(30, 20, 0xffffff);
            assertThat(page.eval(license(Clips.KEY_ID, Clips.KEY))).containsExactly("ended");
            page.assertShows(30, 20, 0xffff80);
            page.eval(
                    "v.style.opacity = 1; document.body.style.background = 'red'; v.insertAdjacentHTML('afterend', '<div style=\"position:absolute;left:0;top:0;width:20px;height:40px;background:rgba(0,0,255,.5)\"></div>')");
            page.assertShows(30, 20, 0xffff00);
            page.assertShows(10, 20, 0x808080);
            page.assertShows(200, 200, 0xff0000);
            assertThat(page.play(Verb.KILL, "cdm"))
                    .containsExactlyInAnyOrder(
                            "internal-error",
                            "3 https://a.test/v.mp4 cannot be played: the CDM that held its keys has gone");
        }
    }

    /** With the second key the slice's header asks the codec for a list that never ends. */
    @ParameterizedTest
    @ValueSource(ints = {0, 47})
    void aWrongKeyIsAnErrorWhateverTheCodecMakesOfIt(int seed) throws Exception {
        byte[] key = new byte[16];
        new Random(seed).nextBytes(key);
        try (MediaPage page = showing(MediaPage.IN_PROCESS, Clips.colours(true))) {
            assertThat(page.eval(license(Clips.KEY_ID, key)))
                    .singleElement()
                    .asString()
                    .contains("is probably wrong: once decrypted, the H.264 sample at");
        }
    }

    @Test
    void aKeyOfTheWrongLengthIsRefused() throws Exception {
        try (MediaPage page = showing(MediaPage.IN_PROCESS, Clips.colours(true))) {
            assertThat(page.eval(license(Clips.KEY_ID, new byte[3])))
                    .containsExactly("TypeError: A key has 16 bytes, not 3.");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "video_512x288_h264-360k_enc_dashinit.mp4, ad13f9ea2be698b875f504a8e3ccea64",
        "audio_aac-lc_128k_enc_dashinit.mp4, 558ee541b90ab2f3950d00ade3760d45"
    })
    void aWrongKeyIsADecodeErrorThatSuspectsTheKey(String name, String keyId) throws Exception {
        try (MediaPage page = showing(MediaPage.IN_PROCESS, Clips.published(name))) {
            page.eval("v.play().catch(() => {})");
            assertThat(page.eval(license(HexFormat.of().parseHex(keyId), Clips.KEY)))
                    .singleElement()
                    .asString()
                    .startsWith("3 https://a.test/v.mp4 cannot be played: the licence's key for " + keyId
                            + " is probably wrong");
            assertThat(page.events("MediaSurface.Present"))
                    .as("no noise is shown")
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "video_512x288_h264-360k_enc_dashinit.mp4, video_512x288_h264-360k_clear_dashinit.mp4, be7df8a3667a6a8fd564d0ed81339a95, 122",
        "audio_aac-lc_128k_enc_dashinit.mp4, audio_aac-lc_128k_dashinit.mp4, 91039263016da635770d57db92f98bd0, 240"
    })
    void encryptedClipsDecryptToTheirClearTwins(String encryptedName, String clearName, String key, int samples)
            throws Exception {
        byte[] encryptedFile = Clips.published(encryptedName);
        byte[] clearFile = Clips.published(clearName);
        Track encrypted = Clip.read(encryptedFile).tracks().get(0);
        Track clear = Clip.read(clearFile).tracks().get(0);
        assertThat(encrypted.size()).isEqualTo(samples).isEqualTo(clear.size());
        for (int index = 0; index < samples; index++) {
            assertThat(sample(encrypted, encryptedFile, index).data())
                    .isNotEqualTo(sample(clear, clearFile, index).data());
            assertThat(Cenc.decrypt(
                                    sample(encrypted, encryptedFile, index),
                                    HexFormat.of().parseHex(key))
                            .data())
                    .isEqualTo(sample(clear, clearFile, index).data());
        }
    }

    @Test
    void aClipWithH264AndAacSoundsItsNoteAndDropsNothing(@TempDir Path folder) throws Exception {
        try (MediaPage page =
                showing(MediaPage.IN_PROCESS.withAudioOut(folder.resolve("out.wav")), Clips.published("A4.mp4"))) {
            page.play(Verb.CLICK, "button");
            assertThat(page.play(Verb.WAIT, 3000)).containsExactly("ended");
            assertThat(
                            page.eval(
                                    "q = v.getVideoPlaybackQuality(); log(v.videoWidth, q.totalVideoFrames, q.droppedVideoFrames)"))
                    .containsExactly("320 90 0");
            page.eval("v.removeAttribute('src'); v.load()");
            assertThat(page.events("PlayerState").stream()
                            .map(event -> event.data().string("state")))
                    .containsExactly("INITIALIZED", "PREROLLING", "PRESENTING", "END_OF_STREAM", "DESTROYED");
            assertThat(page.events("PlayerState"))
                    .as("90 pictures pass through a few buffers")
                    .allMatch(event -> event.data().longValue("pictureBuffers") <= 7);
        }
        assertThat(Sound.read(folder.resolve("out.wav"))
                        .between(24_000, 120_000)
                        .frequency())
                .isCloseTo(440, within(1.0));
    }

    @Test
    void picturesThatTheAudioClockHasPassedAreDroppedAndCounted() throws Exception {
        try (MediaPage page = showing(MediaPage.IN_PROCESS, Clips.published("movie_5.mp4"))) {
            assertThat(page.eval("v.playbackRate = 16; v.play()")).containsExactly("ended");
            int shown = page.events("MediaSurface.Present").stream()
                    .filter(event -> event.process().equals("M"))
                    .toList()
                    .size();
            assertThat(shown).isLessThan(40);
            assertThat(page.eval("q = v.getVideoPlaybackQuality(); log(q.totalVideoFrames, q.droppedVideoFrames)"))
                    .containsExactly("120 " + (120 - shown));
        }
    }

    @Test
    void whateverIsDoneToAFileItIsAClipOrBadMedia() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (byte[] sound : List.of(Clips.colours(true), Clips.wav(8000, 0.01))) {
            for (int round = 0; round < 1500; round++) {
                byte[] file = round % 5 == 0 ? Arrays.copyOf(sound, 1 + random.nextInt(sound.length)) : sound.clone();
                file[random.nextInt(file.length)] = (byte) random.nextInt();
                try {
                    Clip.read(file)
                            .tracks()
                            .forEach(track ->
                                    IntStream.range(0, track.size()).forEach(index -> sample(track, file, index)));
                } catch (BadMedia bad) {
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(500, 2500);
    }

    private static Sample sample(Track track, byte[] file, int index) {
        SampleLocation location = track.locate(index);
        return location.with(location.range().cutFrom(file));
    }
}
