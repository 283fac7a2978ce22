package dev.cutaway.integration.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A long clip stays on disk, and only what is about to play passes between processes. */
class LongClipTest {
    private static final String PAGE = """
            title: a long clip
            hosts: {https://folder.test: .}
            web:
              https://a.test/: |
                <body style="margin:0"><video id=v muted src="%s" onended="console.log('ended')"
                  onerror="console.log(v.error.code + ' ' + v.error.message)"></video>
              https://a.test/clip: {file: clip.mp4, headers: {Content-Type: video/mp4}}
            steps: [open: https://a.test/]
            """;

    @TempDir
    Path folder;

    private MediaPage showing(String url, byte[] clip, RunOptions options) throws IOException {
        Files.write(folder.resolve("clip.mp4"), clip);
        return new MediaPage(options, Scenario.parse(PAGE.formatted(url), "clip.yaml", folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/clip", "https://folder.test/clip.mp4"})
    void tenMinutesNeedNoLargerMessageAndNoMoreBytesThanOne(String url) throws IOException {
        List<Long> totals = new ArrayList<>();
        for (int seconds : List.of(60, 600)) {
            try (MediaPage page = showing(url, Clips.wav(11_025, seconds), MediaPage.IN_PROCESS)) {
                page.eval("v.currentTime = v.duration - 0.5");
                assertThat(page.eval("v.play()")).containsExactly("ended");

                assertThat(page.events("Request"))
                        .as("the page, and the clip once")
                        .hasSize(2);
                assertThat(page.messageSizes().max().orElseThrow()).isLessThan(110_000);
                totals.add(page.messageSizes().sum());
            }
        }
        assertThat(totals).allMatch(bytes -> bytes < 350_000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLongFilmIsSoughtWhetherItIsFragmentedOrHasItsIndexLast(boolean fragmented) throws Exception {
        try (MediaPage page =
                showing("/clip", Clips.spreadOut(fragmented), MediaPage.IN_PROCESS.withScreenshots(true))) {
            page.assertShows(30, 20, 0xff0000);
            page.eval("v.currentTime = 0.6; v.currentTime = 1.2");
            page.assertShows(30, 20, 0x0000ff);
            assertThat(page.events("SeekableBody.Read")).isNotEmpty();
            assertThat(page.messageSizes().sum()).isLessThan(200_000);
        }
    }

    @Test
    void withoutTheNetworkServiceALongClipFailsUntilItIsLoadedAgain() throws IOException {
        try (MediaPage page = showing("/clip", Clips.wav(11_025, 60), MediaPage.IN_PROCESS)) {
            page.play(Verb.KILL, "network");
            assertThat(page.eval("v.currentTime = 30"))
                    .containsExactly(
                            "2 https://a.test/clip cannot be played: the network service that held it has gone");
            assertThat(page.eval("v.load(); v.currentTime = 59.9; v.play()")).containsExactly("ended");
        }
    }

    @Test
    void aFileThatChangesWhileItPlaysIsANetworkError() throws IOException {
        try (MediaPage page = showing("/clip", Clips.wav(11_025, 60), MediaPage.IN_PROCESS)) {
            Files.setLastModifiedTime(folder.resolve("clip.mp4"), FileTime.fromMillis(0));
            assertThat(page.eval("v.currentTime = 30"))
                    .containsExactly(
                            "2 https://a.test/clip cannot be played: its file has changed or gone while it was read");
        }
    }

    @Test
    void aLongFileThatIsTruncatedSaysSo() throws Exception {
        try (MediaPage page = showing("/clip", Arrays.copyOf(Clips.spreadOut(false), 2 << 20), MediaPage.IN_PROCESS)) {
            assertThat(page.console())
                    .singleElement()
                    .asString()
                    .startsWith("4 ")
                    .contains("it is truncated: its 'mdat' box");
        }
    }
}
