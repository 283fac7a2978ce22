package dev.cutaway.integration.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.security.GeneralSecurityException;
import org.junit.jupiter.api.Test;

/** What each status of a key does to playback, and how sessions end. */
class KeyStatusTest {
    private static final String SESSIONS = """
            <script>
            const bytes = value => new TextEncoder().encode(JSON.stringify(value))
            const kid = 'Y3V0YXdheS1rZXktaWQtMQ', k = 'Y3V0YXdheS10ZXN0LWtleQ'
            const license = terms => session.update(bytes({keys: [{kty: 'oct', kid, k, terms}]}))
            async function start(system = 'dev.cutaway.drm') {
              const access = await navigator.requestMediaKeySystemAccess(system,
                [{videoCapabilities: [{contentType: 'video/mp4; codecs="avc1.42E01E"'}]}])
              await v.setMediaKeys(await access.createMediaKeys())
              const encrypted = next(v, 'encrypted')
              await attach(); buffer.mode = 'sequence'
              for (let i = 0; i < 10; i++) await append(buffer, 'film.mp4')
              session = v.mediaKeys.createSession()
              session.onkeystatuseschange = () => log(`[${[...session.keyStatuses.values()]}]`)
              session.onmessage = e => log(e.messageType)
              session.closed.then(log)
              await session.generateRequest('cenc', (await encrypted).initData)
            }
            </script>""";

    private static MediaPage open(RunOptions options, String system) throws GeneralSecurityException {
        MediaPage page = new MediaPage(
                options, MediaSourceTest.PAGE + SESSIONS, MediaPage.file("film.mp4", Clips.colours(true)));
        assertThat(page.eval("start('" + system + "')")).containsExactlyInAnyOrder("waitingforkey", "license-request");
        return page;
    }

    @Test
    void aLicenceBeginsAsksForRenewalExpiresAndIsRenewed() throws GeneralSecurityException {
        try (MediaPage page = open(MediaPage.IN_PROCESS, "dev.cutaway.drm")) {
            assertThat(
                            MediaSourceTest.run(
                                    page,
                                    "await license({startsIn: 2000, renewIn: 4000, expiresIn: 5000}); v.play(); log(Math.round((session.expiration - Date.now()) / 100))"))
                    .containsExactlyInAnyOrder("50", "[usable-in-future]", "waiting");
            assertThat(page.play(Verb.WAIT, 2000)).containsExactlyInAnyOrder("[usable]", "playing");
            assertThat(page.play(Verb.WAIT, 5000))
                    .containsExactly("license-renewal", "[expired]", "waitingforkey", "waiting");
            assertThat(page.findings()).containsExactly("key-unusable");
            assertThat(page.eval("license()")).containsExactlyInAnyOrder("[usable]", "playing");
            assertThat(page.eval("log(session.expiration); session.remove()")).startsWith("NaN", "[released]");
            page.play(Verb.WAIT, 2000);
            assertThat(page.eval("log(v.readyState, v.currentTime < 8)")).containsExactly("2 true");
        }
    }

    @Test
    void theDisplayDecidesBetweenNoPictureAndASmallerOne() throws GeneralSecurityException, IOException {
        try (MediaPage page = open(MediaPage.IN_PROCESS.withScreenshots(true), "dev.cutaway.drm")) {
            assertThat(page.eval("license({hdcp: '2.2'})")).containsExactly("[status-pending]", "[output-restricted]");
            assertThat(page.eval("license({watermark: true})")).containsExactly("[internal-error]");
            assertThat(page.eval("log(v.readyState)")).containsExactly("1");
            assertThat(page.eval("license({hdcp: '2.2', downscale: true})")).containsExactly("[output-downscaled]");
            page.assertShows(32, 24, 0xff0000);
            assertThat(page.events("MediaSurface.Present").toString()).contains("width: 32, height: 24");
            assertThat(
                            MediaSourceTest.run(
                                    page,
                                    "for (const minHdcpVersion of ['1.4', '2.2']) log(await v.mediaKeys.getStatusForPolicy({minHdcpVersion}))"))
                    .containsExactly("usable", "output-restricted");
            assertThat(page.eval(
                            "license({expiresIn: 'soon'}).catch(e => log(e.name, ...session.keyStatuses.values()))"))
                    .containsExactly("TypeError output-downscaled");
        }
    }

    @Test
    void clearKeyKnowsNoTermsAndSessionsEndByEvictionOrWithTheirProcess() throws GeneralSecurityException {
        try (MediaPage page = open(MediaPage.IN_PROCESS, "org.w3.clearkey")) {
            assertThat(page.eval("license({expiresIn: 0})")).containsExactly("[usable]");
            assertThat(MediaSourceTest.run(page, """
                    for (let i = 0; i < 256; i++) (last = v.mediaKeys.createSession()).generateRequest('keyids', bytes({kids: [kid]}))
                    last.closed.then(log)""")).containsExactly("resource-evicted", "[]");
            assertThat(page.play(Verb.KILL, "cdm")).containsExactlyInAnyOrder("internal-error", "error 3");
        }
    }
}
