package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Finding;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Mishap;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How reports reach a site, which a real browser times by itself. */
@CutawayTest
class ReportDeliveryTest {
    private static final String VIOLATE = "new Image().src = '/' + Math.random() + '.png';";

    private static Tab open(TestBrowser browser, String endpoints) {
        browser.serve(Resource.of("https://a.test/", "<p>Home")
                .withHeader("Content-Security-Policy", "img-src 'none'; report-to default")
                .withHeader(
                        "Report-To",
                        "{'max_age': 9999, 'include_subdomains': true, 'endpoints': [%s]}"
                                .formatted(endpoints)
                                .replace('\'', '"')));
        return browser.open("https://a.test/");
    }

    @Test
    void onlyADocumentsEndpointOfItsOwnOriginGetsItsCookies(TestBrowser browser) {
        browser.serve(Resource.of("https://a.test/", "<p>Home")
                .withHeader("Set-Cookie", "id=1; Domain=a.test; HttpOnly; SameSite=Strict")
                .withHeader("Content-Security-Policy", "img-src 'none'; report-to own")
                .withHeader("Content-Security-Policy-Report-Only", "img-src 'none'; report-to other")
                .withHeader("Reporting-Endpoints", "own=\"/in\", other=\"https://r.a.test/in\""));
        browser.serve("https://a.test/in", "").serve("https://r.a.test/in", "");
        browser.serve("https://b.test/", "<iframe name=f src='https://a.test/'></iframe>");

        browser.open("https://a.test/").eval(VIOLATE);
        browser.open("https://b.test/").frame("f").eval(VIOLATE);

        assertThat(browser.report().steps().stream().flatMap(step -> step.requests().stream()))
                .filteredOn(request -> request.method().equals("POST"))
                .map(request -> request.url() + " " + request.cookie().isPresent())
                .containsExactlyInAnyOrder(
                        "https://a.test/in true",
                        "https://r.a.test/in false",
                        "https://a.test/in false",
                        "https://r.a.test/in false");
    }

    @Test
    void theFirstReportGoesAtOnceAndTheNextOnesTogether(TestBrowser browser) {
        browser.serve("https://r.test/", "");
        open(browser, "{'url': 'https://r.test/'}").eval(VIOLATE.repeat(4));

        assertThat(batches(browser)).map(List::size).containsExactly(1, 3);
    }

    @Test
    void aFailedUploadGoesToTheNextPriorityUntilTheFirstHasRested(TestBrowser browser) {
        browser.serve(Resource.of("https://r.test/main").withStatus(503), Resource.of("https://r.test/main"));
        browser.serve("https://r.test/spare", "");
        Tab tab = open(browser, "{'url': 'https://r.test/spare', 'priority': 2}, {'url': 'https://r.test/main'}");

        tab.eval(VIOLATE);
        tab.eval(VIOLATE);
        browser.elapse(Duration.ofMinutes(1));
        tab.eval(VIOLATE);

        assertThat(collectors(browser)).containsExactly("main", "spare", "spare", "main");
    }

    @Test
    void weightsShareOutTheUploadsOfOnePriority(TestBrowser browser) {
        List.of("big", "small", "idle").forEach(name -> browser.serve("https://r.test/" + name, ""));
        Tab tab = open(
                browser,
                "{'url': 'https://r.test/idle', 'weight': 0}, {'url': 'https://r.test/small'}, {'url': 'https://r.test/big', 'weight': 4}");

        tab.eval("for (let i = 0; i < 50; i++) setTimeout(() => {%s}, i * 200)".formatted(VIOLATE));
        browser.elapse(Duration.ofSeconds(11));

        assertThat(collectors(browser))
                .hasSize(50)
                .containsOnly("big", "small")
                .filteredOn("big"::equals)
                .hasSizeGreaterThan(30);
    }

    @Test
    void aReportIsRetriedAfterEverLongerRestsUntilItIsTooOld(TestBrowser browser) {
        browser.serve(Resource.of("https://r.test/").withStatus(500));
        open(browser, "{'url': 'https://r.test/'}").eval(VIOLATE);

        browser.elapse(Duration.ofMinutes(20));

        assertThat(batches(browser))
                .map(batch -> batch.get(0).longValue("age") / 60_000)
                .containsExactly(0L, 1L, 3L, 7L);
        assertThat(browser.report().findings()).map(Finding::kind).contains("report-lost");
    }

    @Test
    void anEndpointThatIsGoneIsForgotten(TestBrowser browser) {
        browser.serve(Resource.of("https://r.test/old").withStatus(410));
        browser.serve("https://r.test/new", "");
        Tab tab = open(browser, "{'url': 'https://r.test/old'}, {'url': 'https://r.test/new', 'priority': 2}");

        tab.eval(VIOLATE);
        browser.elapse(Duration.ofMinutes(5));
        tab.eval(VIOLATE);

        assertThat(collectors(browser)).containsExactly("old", "new", "new");
    }

    @Test
    void reportsThatWaitDieWithTheNetworkService(TestBrowser browser) {
        browser.serve(Resource.of("https://r.test/in").withStatus(500), Resource.of("https://r.test/in"));
        open(browser, "{'url': 'https://r.test/in'}").eval(VIOLATE);

        browser.play(Step.of(Verb.KILL, "network"));
        browser.elapse(Duration.ofMinutes(5));

        assertThat(collectors(browser)).containsExactly("in");
    }

    @Test
    void aSubdomainReportsDeprecationsInterventionsAndItsCrash(TestBrowser browser) {
        browser.serve("https://r.test/", "");
        browser.serve("https://www.a.test/", "<p style='height: 9000px'>Long");
        open(browser, "{'url': 'https://r.test/'}");
        Tab tab = browser.open("https://www.a.test/");

        tab.eval(
                "onunload = () => {}; addEventListener('unload', () => {}); onwheel = event => event.preventDefault()");
        browser.play(Step.of(Verb.SCROLL, "100"));
        browser.assertCauses(Mishap.HANG, () -> tab.eval("for (;;);"));
        browser.play(Step.of(Verb.KILL));

        assertThat(batches(browser).stream().flatMap(List::stream))
                .map(report -> report.string("type") + " "
                        + report.object("body")
                                .getOrDefault("id", report.object("body").get("reason")))
                .containsExactly(
                        "deprecation UnloadHandler", "intervention PreventDefaultPassive", "crash unresponsive");
    }

    private static List<String> collectors(TestBrowser browser) {
        return browser.report().steps().stream()
                .flatMap(step -> step.requests().stream())
                .filter(request -> request.method().equals("POST"))
                .map(request -> request.url().replace("https://r.test/", ""))
                .toList();
    }

    private static List<List<JsonObject>> batches(TestBrowser browser) {
        return browser.report().steps().stream()
                .flatMap(step -> step.events().stream())
                .filter(event -> event.name().equals("ReportDelivery"))
                .map(event -> JsonObject.parse("{\"all\": " + event.data().string("upload") + "}")
                        .objects("all"))
                .toList();
    }
}
