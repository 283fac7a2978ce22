package dev.cutaway.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.inspector.export.Mermaid;
import dev.cutaway.internal.inspector.http.Exchange;
import dev.cutaway.internal.inspector.http.Exchanges;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The inspector reads the deciding header from a decision's reason, so these are the browser's real reasons. */
class DecidingHeadersTest {
    private static final RunReport RUN = Simulator.play(
            Scenario.parse("""
                    web:
                      https://a.test/:
                        headers: {Cross-Origin-Opener-Policy: same-origin, Content-Security-Policy: "img-src 'none'", X-Other: a}
                        body: <img src="/logo.png"><script src="/lib.js"></script>
                      https://a.test/lib.js: {headers: {Cache-Control: max-age=60}, body: ""}
                      https://a.test/cookie: {headers: {Set-Cookie: "wide=1; Domain=b.test"}, body: ""}
                      https://b.test/closed: {headers: {Cache-Control: no-store}, body: ""}
                      https://b.test/other: {headers: {Access-Control-Allow-Origin: "https://c.test"}, body: ""}
                      https://c.test/: {headers: {Set-Cookie: "sid=1; SameSite=Strict"}, body: C}
                      https://c.test/frame: Frame
                      https://d.test/: {headers: {Referrer-Policy: no-referrer}, body: <iframe src="https://c.test/frame"></iframe>}
                      https://login.e.test/: {headers: {Set-Cookie: "id=1; Domain=.E.test; SameSite=Strict"}, body: In}
                      https://own.e.test/: {headers: {Set-Cookie: "id=2; SameSite=Strict"}, body: Own}
                      https://f.test/: {headers: {Set-Cookie: "id=3; SameSite=Strict"}, body: <img src="https://app.e.test/">}
                      https://app.e.test/: App
                    steps:
                      - open: https://a.test/
                      - eval: for (const url of ["/lib.js", "/cookie", "//b.test/closed", "//b.test/other"]) fetch(url).catch(() => {})
                      - navigate: https://c.test/
                      - navigate: https://d.test/
                      - navigate: https://login.e.test/
                      - navigate: https://own.e.test/
                      - navigate: https://f.test/
                    """, "headers.yaml"), RunOptions.defaults().withInProcess(true));

    @Test
    void aPagesPoliciesAreMarkedAndItsOtherHeadersAreNot() {
        assertThat(marked("https://a.test/"))
                .containsExactlyInAnyOrder("Cross-Origin-Opener-Policy", "Content-Security-Policy", "Content-Type");
    }

    @Test
    void corsMarksTheWrongHeaderOrTheMissingOne() {
        assertThat(marked("https://b.test/other")).containsExactly("Access-Control-Allow-Origin");
        assertThat(marked("https://b.test/closed")).containsExactly("no Access-Control-Allow-Origin");
    }

    @Test
    void theCacheAndTheCookieJarMarkWhatTheyWentBy() {
        assertThat(marked("https://a.test/lib.js")).containsExactly("Cache-Control");
        assertThat(marked("https://a.test/cookie")).containsExactly("Set-Cookie");
    }

    @Test
    void whatALaterRequestGoesWithoutIsMarkedInTheResponseThatAskedForThat() {
        assertThat(marked("https://c.test/")).contains("Set-Cookie");
        assertThat(marked("https://d.test/")).contains("Referrer-Policy");
    }

    @Test
    void aCookieIsMarkedWhereAnotherHostOfItsDomainSetIt() {
        assertThat(marked("https://login.e.test/")).contains("Set-Cookie");
        assertThat(marked("https://own.e.test/")).doesNotContain("Set-Cookie");
        assertThat(marked("https://f.test/")).doesNotContain("Set-Cookie");
    }

    @Test
    void theRendererThatNoPageTookIsTheSpare() {
        assertThat(Mermaid.of(RUN)).containsPattern("R\\d spare").contains("A spare renderer starts");
    }

    private static List<String> marked(String url) {
        Exchange exchange = Exchanges.in(RUN.events()).stream()
                .filter(each -> url.equals(each.request().data().get("url")))
                .findFirst()
                .orElseThrow();
        return Stream.concat(exchange.sent().stream(), exchange.received().stream())
                .filter(header -> !header.decisions().isEmpty())
                .map(header -> (header.value().isEmpty() ? "no " : "") + header.name())
                .toList();
    }
}
