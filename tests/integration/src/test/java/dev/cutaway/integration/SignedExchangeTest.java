package dev.cutaway.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.formats.Finding;
import dev.cutaway.formats.Request;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.formats.signing.SignedWeb;
import dev.cutaway.internal.network.http.ExchangeCertificates;
import dev.cutaway.internal.web.exchange.CertificateChain;
import dev.cutaway.internal.web.exchange.ExchangeException;
import dev.cutaway.internal.web.exchange.SignedExchange;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.StepResult;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What no recording shows: Chromium is told to trust the recorder's key, and then checks no certificate and no date. */
@CutawayTest
class SignedExchangeTest {
    private static final String OUTER = "https://cache.test/a.sxg";
    private static final String INNER = "https://news.test/a";

    private static void serve(TestBrowser browser, String signed) {
        browser.load(Scenario.parse("""
                web:
                  https://cache.test/a.sxg: {signed: {url: "https://news.test/a", %s}, body: Signed}
                  https://news.test/a: Live
                  https://search.test/: <link rel=prefetch href=https://cache.test/a.sxg>
                steps: [{wait: 0}]
                """.formatted(signed), "exchange.yaml"));
    }

    private static List<String> requests(StepResult step) {
        return step.report().requests().stream().map(Request::url).toList();
    }

    private static void assertFellBack(TestBrowser browser, String flaw) {
        assertThat(requests(browser.lastStep())).contains(INNER);
        assertThat(browser.findings())
                .map(Finding::cause)
                .singleElement()
                .asString()
                .contains(flaw);
    }

    @Test
    void anExpiredExchangeFallsBack(TestBrowser browser) {
        serve(browser, "age: 8");
        browser.open(OUTER);
        assertFellBack(browser, "its signature expired");
    }

    @Test
    void aCertificateForAnotherHostFallsBack(TestBrowser browser) {
        serve(browser, "certificate: cache.test");
        browser.open(OUTER);
        assertFellBack(browser, "its certificate is not for news.test");
    }

    @Test
    void aPrefetchOutlivesTheNetworkServiceButNotFiveMinutes(TestBrowser browser) {
        serve(browser, "lifetime: 1");
        Tab first = browser.open("https://search.test/");
        Tab second = browser.open("https://search.test/");
        browser.play(Step.of(Verb.KILL, "network"));

        assertThat(requests(first.eval("location = '" + OUTER + "'"))).isEmpty();
        assertThat(first.url()).isEqualTo(INNER);

        browser.elapse(Duration.ofMinutes(5));
        assertThat(requests(second.eval("location = '" + OUTER + "'")))
                .contains(OUTER)
                .doesNotContain(INNER);
    }

    @Test
    void aPrefetchDiesWithItsDocument(TestBrowser browser) {
        serve(browser, "lifetime: 1");
        browser.serve("https://search.test/plain", "No link");
        browser.open("https://search.test/");
        browser.play(Step.of(Verb.KILL));

        assertThat(requests(browser.open("https://search.test/plain").eval("location = '" + OUTER + "'")))
                .contains(OUTER);
    }

    @Test
    void onlyTheRunsOwnAuthorityIsBelievedAndOnlyForAWeek() throws ExchangeException {
        Instant now = Instant.parse("2026-01-01T00:00:00Z");
        List<Resource> web = List.of(Resource.of(OUTER, "x".repeat(8192)).signedFor(INNER));
        SignedWeb signed = SignedWeb.of(web, now);
        byte[] chain = signed.resources().get(1).body();
        List<String> trusted = signed.authority().stream().toList();

        ByteArrayOutputStream content = new ByteArrayOutputStream();
        SignedExchange.parse(signed.resources().get(0).body()).readBody(content);
        assertThat(content.toByteArray()).isEqualTo(web.get(0).body());
        assertThat(ExchangeCertificates.findFlaw(chain, "news.test", trusted, now))
                .isEmpty();
        assertThat(ExchangeCertificates.findFlaw(chain, "news.test", trusted, now.plus(Duration.ofDays(8))))
                .get()
                .asString()
                .contains("OCSP");
        assertThat(ExchangeCertificates.findFlaw(
                        chain,
                        "news.test",
                        SignedWeb.of(web, now).authority().stream().toList(),
                        now))
                .contains("no trusted authority vouches for its certificate");
    }

    @Test
    void noChangedByteOfWhatIsSignedGoesUnnoticed() throws ExchangeException {
        Instant now = Instant.parse("2026-01-01T00:00:00Z");
        SignedWeb signed = SignedWeb.of(List.of(Resource.of(OUTER, "Signed").signedFor(INNER)), now);
        byte[] sound = signed.resources().get(0).body();
        CertificateChain chain =
                CertificateChain.parse(signed.resources().get(1).body());
        int headersEnd = sound.length - Long.BYTES - "Signed".length();
        for (int i = new String(sound, ISO_8859_1).indexOf(";validity-url");
                i < sound.length;
                i += i == headersEnd - 1 ? 9 : 1) {
            byte[] changed = sound.clone();
            changed[i] ^= 1;
            assertThatThrownBy(() -> {
                        SignedExchange exchange = SignedExchange.parse(changed);
                        exchange.readBody(new ByteArrayOutputStream());
                        exchange.verify(chain.signer(), now);
                    })
                    .isInstanceOf(ExchangeException.class);
        }
    }
}
