package dev.cutaway.integration.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.RunOptions;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioTest {
    private static final String SINE = "<embed id=sine type=application/x-cutaway-plugin src=sine.json>";
    private static final String PLAYER =
            "<audio id=a src=a.wav onended='log(\"ended\")' onerror='log(a.error.code + \" \" + a.error.message)'></audio><button onclick='a.play()'>Play</button>";

    @TempDir
    Path folder;

    private RunOptions recording() {
        return MediaPage.IN_PROCESS.withAudioOut(folder.resolve("out.wav"));
    }

    private Sound heard() throws Exception {
        return Sound.read(folder.resolve("out.wav"));
    }

    private static MediaPage synthesizer(RunOptions options, String html) {
        return new MediaPage(options, html, MediaPage.file("sine.json", "{\"module\": \"sine\"}"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSynthesizerPlays440HertzWithNoGap(boolean inProcess) throws Exception {
        try (MediaPage page = synthesizer(recording().withInProcess(inProcess), SINE)) {
            page.eval("sine.postMessage('play')");
            page.play(Verb.WAIT, 1500);
            assertThat(page.events("AudioUnderrun")).isEmpty();
        }
        assertThat(heard().seconds()).isGreaterThan(2);
        assertThat(heard().frequency()).isCloseTo(440, within(0.05));
        assertThat(heard().distanceFromSine(440, 0.5)).isLessThan(0.0001);
    }

    /** FFmpeg 8's encoder made these of a sine and a faint hiss, whose bands it codes as noise. */
    @ParameterizedTest
    @ValueSource(strings = {"sine-mono.mp4", "sine-stereo.mp4"})
    void aacWithNoiseBandsHasNoSilentFrame(String name) throws Exception {
        try (InputStream clip = AudioTest.class.getResourceAsStream(name);
                MediaPage page = new MediaPage(recording(), PLAYER, MediaPage.file("a.wav", clip.readAllBytes()))) {
            assertThat(page.play(Verb.CLICK, "button")).containsExactly("ended");
        }
        Sound sound = heard().between(3072, 22_528);
        assertThat(sound.frequency()).isCloseTo(440, within(10.0));
        for (int start = 0; start < sound.samples().length; start += 256) {
            assertThat(sound.between(start, start + 256).peak()).isBetween(0.2, 0.9);
        }
    }

    @Test
    void aFirstRampStartsWhenItIsAskedFor() {
        try (MediaPage page = new MediaPage(MediaPage.IN_PROCESS, "<button>Start</button>")) {
            page.play(Verb.CLICK, "button");
            page.eval("context = new AudioContext(); gain = context.createGain().gain");
            page.play(Verb.WAIT, 4000);
            assertThat(page.eval("""
                            gain.linearRampToValueAtTime(0, context.currentTime + 2)
                            setTimeout(() => log(gain.value.toFixed(1)), 200)""")).containsExactly("0.9");
        }
    }

    @Test
    void aLateSourceLeavesSilenceExactlyWhereItsFramesEnd() throws Exception {
        int dryAt;
        try (MediaPage page = synthesizer(recording(), SINE)) {
            page.eval("sine.postMessage('play')");
            page.eval("sine.postMessage({stall: 300})");
            assertThat(page.eval(
                            "sine.addEventListener('message', e => log(e.data.underruns)); sine.postMessage('status')"))
                    .containsExactly("1");
            dryAt = (int) page.events("AudioUnderrun").get(0).data().longValue("frames");
        }
        double[] samples = heard().samples();
        int resumed = IntStream.range(dryAt, samples.length)
                .filter(i -> samples[i] != 0)
                .findFirst()
                .orElseThrow();
        assertThat((resumed - dryAt) / 48.0)
                .as("milliseconds of silence: the stall, less what the ring held")
                .isBetween(300 - 86.0, 300 - 32.0);
        double[] withoutTheGap = IntStream.range(0, samples.length)
                .filter(i -> i < dryAt || i >= resumed)
                .mapToDouble(i -> samples[i])
                .toArray();
        assertThat(new Sound(withoutTheGap).distanceFromSine(440, 0.5)).isLessThan(0.0001);
    }

    @Test
    void aModuleHearsThatTheMediaProcessHasDiedAndStartsANewOne() {
        try (MediaPage page = synthesizer(MediaPage.IN_PROCESS, SINE)) {
            page.eval("sine.onmessage = e => log(e.data); sine.postMessage('play')");
            assertThat(page.play(Verb.KILL, "media"))
                    .containsExactly("sine has stopped, because the media process has gone");
            page.eval("sine.postMessage('play')");
            assertThat(page.processes("media")).containsExactly("M killed", "M2 running");
        }
    }

    @Test
    void streamsAreMixed() throws Exception {
        try (MediaPage page = synthesizer(recording(), SINE + SINE.replace("id=sine", "id=twin"))) {
            page.eval("sine.postMessage('play'); twin.postMessage('play')");
        }
        assertThat(heard().distanceFromSine(440, 1)).isLessThan(0.0002);
    }

    @ParameterizedTest
    @CsvSource({"44100, 1, 1", "48000, 0.5, 1", "8000, 1, 2"})
    void aWavFileIsHeardAtItsVolumeAndRate(int sampleRate, double volume, int rate) throws Exception {
        try (MediaPage page = new MediaPage(recording(), PLAYER, MediaPage.file("a.wav", Clips.wav(sampleRate, 0.5)))) {
            page.eval("a.volume = %s; a.playbackRate = %d; a.preservesPitch = false".formatted(volume, rate));
            assertThat(page.play(Verb.CLICK, "button")).containsExactly("ended");
        }
        assertThat(heard().seconds()).isCloseTo(0.5 / rate, within(0.011));
        assertThat(heard().between(0, 23_900 / rate).distanceFromSine(440.0 * rate, 0.5 * volume))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.5, 4})
    void anotherRateKeepsThePitchAndHasNoClicks(double rate) throws Exception {
        try (MediaPage page =
                new MediaPage(recording(), PLAYER, MediaPage.file("a.wav", Clips.wav(44_100, rate / 2)))) {
            page.eval("a.defaultPlaybackRate = %s; a.load()".formatted(rate));
            assertThat(page.play(Verb.CLICK, "button")).containsExactly("ended");
        }
        assertThat(heard().seconds()).isCloseTo(0.5, within(0.011));
        Sound sound = heard().between(0, 21_000);
        assertThat(sound.frequency()).isCloseTo(440, within(2.0));
        assertThat(sound.steepestStep()).as("that of the sine itself is 0.029").isLessThan(0.032);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 70})
    void theSoundIsSavedUpToTheRunsLastMoment(int more) throws Exception {
        long played;
        try (MediaPage page = synthesizer(recording(), SINE)) {
            page.eval("sine.postMessage('play')");
            page.play(Verb.WAIT, more);
            page.play(Verb.KILL, "media");
            played = page.events("ProcessExited").get(0).time()
                    - page.events("AudioSink.Start").get(0).time();
        }
        assertThat(heard().seconds()).isCloseTo(played / 1e3, within(0.0101));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a.test|\"\"|playing",
                "a.test|autoplay 'none'|NotAllowedError",
                "b.test|\"\"|NotAllowedError",
                "b.test|camera; autoplay|playing",
                "b.test|autoplay https://b.test|playing",
                "b.test|autoplay 'self' https://c.test|NotAllowedError"
            })
    void aClickInThePageLetsAFramePlayIfThePermissionReachesIt(String host, String allow, String outcome) {
        String embed = """
<button onclick="f = document.createElement('iframe'); f.setAttribute('allow', `%s`); f.src = 'https://%s/f'; document.body.append(f)">Go</button>
""".formatted(allow, host);
        Resource frame = Resource.of(
                "https://" + host + "/f",
                "<script>new Audio('https://a.test/a.wav').play().then(() => 'playing', e => e.name).then(console.log)</script>");
        try (MediaPage page =
                new MediaPage(MediaPage.IN_PROCESS, embed, frame, MediaPage.file("a.wav", Clips.wav(8000, 0.1)))) {
            assertThat(page.play(Verb.CLICK, "button")).containsExactly(outcome);
        }
    }

    @Test
    void whenTheMediaProcessDiesThePageGetsAnErrorAndTheNextLoadANewProcess() {
        try (MediaPage page =
                new MediaPage(MediaPage.IN_PROCESS, PLAYER, MediaPage.file("a.wav", Clips.wav(8000, 0.2)))) {
            assertThat(page.play(Verb.KILL, "media"))
                    .containsExactly("3 https://a.test/a.wav cannot be played: the media process has gone");
            page.eval("a.load()");
            assertThat(page.play(Verb.CLICK, "button")).containsExactly("ended");
            assertThat(page.processes("media")).containsExactly("M killed", "M2 running");
        }
    }

    @Test
    void aTruncatedFileSaysSoAndStartsNoProcess() {
        try (MediaPage page = new MediaPage(
                MediaPage.IN_PROCESS, PLAYER, MediaPage.file("a.wav", Arrays.copyOf(Clips.wav(8000, 1), 144)))) {
            assertThat(page.console())
                    .containsExactly(
                            "4 https://a.test/a.wav cannot be played: it is truncated: a chunk should have 16000 bytes, and has 100");
            assertThat(page.processes("media")).isEmpty();
        }
    }

    @Test
    void aMediaFragmentSaysWhereToStart() {
        String html =
                "<audio src=a.wav#t=0.25 onseeked='log(\"seeked\")' onloadeddata='log(this.currentTime)'></audio>";
        try (MediaPage page = new MediaPage(MediaPage.IN_PROCESS, html, MediaPage.file("a.wav", Clips.wav(8000, 1)))) {
            assertThat(page.console()).containsExactly("seeked", "0.25");
        }
    }

    @Test
    void theFirstSourceThatIsAClipIsChosen() {
        String html =
                "<audio onloadedmetadata='log(this.currentSrc)'><source src=a.ogg type=audio/ogg><source src=gone.wav onerror='log(\"gone\")'><source src=a.wav></audio>";
        try (MediaPage page = new MediaPage(MediaPage.IN_PROCESS, html, MediaPage.file("a.wav", Clips.wav(8000, 1)))) {
            assertThat(page.console()).containsExactly("gone", "https://a.test/a.wav");
        }
    }

    @Test
    void aTenMinuteClipIsSentOnlyAsFastAsItPlays() {
        try (MediaPage page =
                new MediaPage(MediaPage.IN_PROCESS, PLAYER, MediaPage.file("a.wav", Clips.wav(3000, 600)))) {
            assertThat(page.events("Player.WriteSamples")).hasSize(1);
            page.eval("a.currentTime = 599.75");
            assertThat(page.play(Verb.CLICK, "button")).containsExactly("ended");
            assertThat(page.events("Player.WriteSamples")).hasSize(2);
        }
    }

    @Test
    void anAudioContextWaitsForAClickAndThenPlaysItsGraph() throws Exception {
        String html = """
                <button onclick="context.resume()">Play</button>
                <script>
                const context = new AudioContext(), tone = new OscillatorNode(context, {frequency: 1000})
                tone.connect(new GainNode(context, {gain: 0.25})).connect(context.destination)
                tone.start(); tone.stop(0.25)
                tone.onended = () => log('ended ' + context.state)
                context.onerror = () => log('error')
                log(context.state)
                </script>""";
        try (MediaPage page = new MediaPage(recording(), html)) {
            assertThat(page.console()).containsExactly("suspended");
            assertThat(page.play(Verb.CLICK, "button")).containsExactly("ended running");
            assertThat(page.play(Verb.KILL, "media")).containsExactly("error");
        }
        assertThat(heard().between(0, 12_000).distanceFromSine(1000, 0.25)).isLessThan(0.0001);
        assertThat(heard().between(12_000, 24_000).peak()).isZero();
    }

    @Test
    void aBufferSourcePlaysThroughARamp() {
        String html = """
                <script>
                const context = new OfflineAudioContext(1, 8, 8000), source = context.createBufferSource(), fade = context.createGain()
                source.buffer = context.createBuffer(1, 4, 8000)
                source.buffer.copyToChannel(new Float32Array([1, 1, 1, -1]), 0)
                fade.gain.setValueAtTime(0, 0).linearRampToValueAtTime(1, 4 / 8000)
                source.connect(fade).connect(context.destination)
                source.start(2 / 8000)
                context.startRendering().then(result => log(result.getChannelData(0).join(' ')))
                </script>""";
        try (MediaPage page = new MediaPage(MediaPage.IN_PROCESS, html)) {
            assertThat(page.console()).containsExactly("0 0 0.5 0.75 1 -1 0 0");
        }
    }
}
