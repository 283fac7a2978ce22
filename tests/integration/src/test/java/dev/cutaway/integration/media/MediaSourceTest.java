package dev.cutaway.integration.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the recordings cannot show of a media source: its pictures and sound, its limits, and kills. */
class MediaSourceTest {
    static final String PAGE = """
            <video id=v muted width=64 height=48></video><button id=b>b</button>
            <script>
            const next = (target, type) => new Promise(resolve => target.addEventListener(type, resolve, {once: true}))
            const load = async name => (await fetch(name)).arrayBuffer()
            async function append(buffer, what) {
              buffer.appendBuffer(typeof what == 'string' ? await load(what) : what)
              await next(buffer, 'updateend')
            }
            async function attach(type = 'video/mp4; codecs="avc1.42E01E"') {
              v.src = URL.createObjectURL(source = new MediaSource())
              await next(source, 'sourceopen')
              return buffer = source.addSourceBuffer(type)
            }
            for (const type of ['playing', 'waiting', 'waitingforkey', 'seeked', 'ended'])
              v.addEventListener(type, () => log(type))
            v.onerror = () => log('error ' + v.error.code)
            </script>""";

    @TempDir
    Path folder;

    private static MediaPage open(RunOptions options) throws IOException {
        List<Resource> clips = new ArrayList<>();
        for (String name : List.of("red.mp4", "blue.mp4", "low.mp4", "high.aac")) {
            clips.add(MediaPage.file(
                    name,
                    Files.readAllBytes(
                            Path.of(System.getProperty("cutaway.root"), "tests", "conformance", "media", name))));
        }
        return new MediaPage(options, PAGE, clips.toArray(Resource[]::new));
    }

    static List<String> run(MediaPage page, String script) {
        return page.eval("(async () => { " + script + " })()");
    }

    @Test
    void newFramesReplaceThoseThatThePlayerHasAlready() throws IOException {
        try (MediaPage page = open(MediaPage.IN_PROCESS.withScreenshots(true))) {
            run(page, "await append(await attach(), 'red.mp4')");
            page.assertShows(32, 24, 0xff0000);
            assertThat(run(page, "await append(buffer, 'blue.mp4')")).isEmpty();
            page.assertShows(32, 24, 0x0000ff);
            assertThat(page.eval("log(v.videoWidth, v.readyState)")).containsExactly("64 4");
        }
    }

    @Test
    void soundGoesOnInAnotherContainerAtAnotherRate() throws Exception {
        Path file = folder.resolve("out.wav");
        try (MediaPage page = open(MediaPage.IN_PROCESS.withAudioOut(file))) {
            page.play(Verb.CLICK, "#b");
            run(page, """
                    await append(await attach('audio/mp4; codecs="mp4a.40.2"'), 'low.mp4')
                    buffer.changeType('audio/aac')
                    await append(buffer, 'high.aac')
                    source.endOfStream(); v.muted = false; v.play()""");
            assertThat(page.play(Verb.WAIT, 2000)).containsExactly("ended");
        }
        Sound heard = Sound.read(file);
        assertThat(heard.seconds()).isCloseTo(1.53, within(0.08));
        assertThat(heard.between(10_000, 40_000).frequency()).isCloseTo(440, within(5.0));
        assertThat(heard.between(54_000, 68_000).frequency()).isCloseTo(880, within(8.0));
    }

    @Test
    void playbackWaitsAtAGapUntilItIsFilledAndASeekUntilItsSegmentComes() throws IOException {
        try (MediaPage page = open(MediaPage.IN_PROCESS)) {
            run(
                    page,
                    "await append(await attach(), 'red.mp4'); buffer.timestampOffset = 2; await append(buffer, 'red.mp4'); v.play()");
            assertThat(page.play(Verb.WAIT, 3000)).containsExactly("waiting");
            assertThat(page.findings()).containsExactly("media-gap");
            assertThat(run(page, "log(v.currentTime); buffer.timestampOffset = 1; await append(buffer, 'blue.mp4')"))
                    .containsExactly("1", "playing");
            assertThat(run(page, "v.pause(); source.duration = 9; v.currentTime = 5.5"))
                    .isEmpty();
            assertThat(run(page, "buffer.timestampOffset = 5; await append(buffer, 'red.mp4')"))
                    .containsExactly("seeked");
            assertThat(run(page, "buffer.remove(4, 9); await next(buffer, 'updateend'); log(v.readyState)"))
                    .containsExactly("1");
        }
    }

    @Test
    void bytesMayBeCutAnywhereAndThoseThatAreNoSegmentAreExplained() throws IOException {
        try (MediaPage page = open(MediaPage.IN_PROCESS)) {
            assertThat(run(page, """
                    const red = await load('red.mp4'); await attach()
                    for (let at = 0; at < red.byteLength; at += 7) await append(buffer, red.slice(at, at + 7))
                    log(buffer.buffered.length, buffer.buffered.end(0))
                    await append(buffer, new TextEncoder().encode('404 Not Found'))
                    await append(buffer, new ArrayBuffer(0)); buffer.abort()""")).containsExactly("1 1");
            assertThat(page.findings()).containsExactly("segment-unreadable");
        }
    }

    @Test
    void aFullBufferRefusesMoreUntilSomeHasBeenPlayed() throws IOException {
        try (MediaPage page = open(MediaPage.IN_PROCESS)) {
            assertThat(run(page, """
                    await append(await attach('audio/aac'), 'high.aac')
                    padding = new Uint8Array((12 << 20) - 1500); padding.set([73, 68, 51, 4, 0, 0, 5, 127, 116, 26])
                    await append(buffer, padding).catch(e => log(e.name))
                    v.currentTime = 0.45; await next(v, 'seeked')
                    await append(buffer, padding); log(buffer.buffered.start(0) > 0)""")).containsExactly("QuotaExceededError", "seeked", "true");
            assertThat(page.events("EvictFrames")).hasSize(1);
        }
    }

    @Test
    void theFramesOutliveTheMediaProcessButTheElementNeedsANewSource() throws IOException {
        try (MediaPage page = open(MediaPage.IN_PROCESS)) {
            run(page, "await append(await attach(), 'red.mp4')");
            assertThat(page.play(Verb.KILL, "media")).containsExactly("error 3");
            assertThat(run(
                            page,
                            "log(buffer.buffered.end(0)); await append(buffer, 'red.mp4').catch(e => log(e.name))"))
                    .containsExactly("1", "InvalidStateError");
            assertThat(run(page, "await append(await attach(), 'blue.mp4'); v.play()"))
                    .endsWith("playing");
        }
    }
}
