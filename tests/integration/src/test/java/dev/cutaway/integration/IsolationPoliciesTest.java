package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Resource;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.StepResult;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The opener and embedder policies where no recording shows them: in workers and caches, and in their reports. */
@CutawayTest
class IsolationPoliciesTest {
    private static final String COEP = "Cross-Origin-Embedder-Policy";
    private static final String COOP = "Cross-Origin-Opener-Policy";
    private static final String ENDPOINTS = "main=\"https://reports.test/in\"";
    private static final String OBSERVE = """
            new ReportingObserver(reports => {
              for (const {body} of reports) console.log(body.disposition, body.type, body.blockedURL);
            }).observe();
            """;

    @Test
    void aReportOnlyEmbedderPolicyBlocksNothingAndTellsOfEverything(TestBrowser browser) {
        browser.serve("https://reports.test/in", "");
        browser.serve("https://b.test/lib.js", "console.log('ran')");
        browser.serve("https://b.test/frame", "Frame");
        browser.serve("https://a.test/worker.js", "");
        browser.serve(Resource.of("https://a.test/moved.js").withRedirect("https://b.test/lib.js"));
        browser.serve(Resource.of("https://a.test/", "<body><script>" + OBSERVE + "</script>")
                .withHeader(COEP + "-Report-Only", "require-corp; report-to=\"main\"")
                .withHeader("Reporting-Endpoints", ENDPOINTS));
        Tab tab = browser.open("https://a.test/");

        StepResult script = tab.eval(append("script", "/moved.js"));
        assertThat(script.console()).containsExactlyInAnyOrder("ran", "reporting corp https://a.test/moved.js");
        assertThat(script.reasons("ReportOnlyPolicy"))
                .singleElement()
                .asString()
                .contains("would block");
        assertThat(uploads(script, "destination")).containsExactly("script");

        assertThat(tab.eval(append("iframe", "https://b.test/frame")).console())
                .containsExactly("reporting corp https://b.test/frame", "reporting navigation https://b.test/frame");
        tab.eval("new Worker('/worker.js')").assertConsole("reporting worker initialization https://a.test/worker.js");
        tab.eval("""
                const late = new ReportingObserver(() => {}, {buffered: true, types: ['coep']});
                late.observe();
                console.log(late.takeRecords().length, late.takeRecords().length)""").assertConsole("4 0");
    }

    @Test
    void aWorkersOwnPolicyGovernsItsRequestsAndWhatItTakesFromCacheStorage(TestBrowser browser) {
        browser.serve("https://b.test/lib.js", "");
        browser.serve("https://a.test/", "Home");
        browser.serve(Resource.of("https://a.test/worker.js", OBSERVE + """
                        fetch('https://b.test/lib.js', {mode: 'no-cors'})
                          .catch(() => caches.match('https://b.test/lib.js'))
                          .catch(error => console.log(error.name));
                        """).withHeader(COEP, "require-corp"));

        StepResult step = browser.open("https://a.test/").eval("""
                fetch('https://b.test/lib.js', {mode: 'no-cors'})
                  .then(async response => (await caches.open('v1')).put('https://b.test/lib.js', response))
                  .then(() => new Worker('/worker.js'))""");

        assertThat(step.console())
                .containsExactlyInAnyOrder(
                        "enforce corp https://b.test/lib.js", "enforce corp https://b.test/lib.js", "TypeError");
    }

    @Test
    void aCredentiallessPageGetsNothingThatWasFetchedWithCookies(TestBrowser browser) {
        browser.serve(Resource.of("https://b.test/me.js", "").withHeader("Cache-Control", "max-age=600"));
        browser.serve("https://a.test/", "Home");
        browser.serve(Resource.of("https://a.test/strict", "Strict").withHeader(COEP, "credentialless"));
        String keep = """
                fetch('https://b.test/me.js', {mode: 'no-cors', credentials: 'include'})
                  .then(async response => (await caches.open('v1')).put('/kept', response))""";
        String take = "caches.match('/kept').then(response => console.log(response.type), e => console.log(e.name))";
        Tab tab = browser.open("https://a.test/");
        tab.eval(keep);
        tab.navigate("https://a.test/strict");

        tab.eval(take).assertConsole("TypeError");
        assertThat(tab.eval(keep).requests()).as("past the HTTP cache").hasSize(1);
        tab.eval(take).assertConsole("opaque");
    }

    @Test
    void aReportOnlyOpenerPolicyKeepsThePopupAndTellsEachSideWhatItMayKnow(TestBrowser browser) {
        browser.serve("https://reports.test/in", "");
        browser.serve(tryingOpenerPolicy(
                "https://a.test/", "<button onclick=\"popup = window.open('https://b.test/#x')\">Go"));
        browser.serve(tryingOpenerPolicy("https://b.test/", "<script>console.log(opener !== null)</script>"));

        StepResult click = browser.open("https://a.test/").click("button").assertConsole("true");

        assertThat(uploads(click, "type", "disposition", "previousResponseURL", "nextResponseURL", "referrer"))
                .containsExactly(
                        "navigation-to-response|reporting||null|https://a.test/",
                        "navigation-from-response|reporting|null|https://b.test/|null");

        Tab opener = browser.tab(1);
        StepResult use = opener.eval("""
        const observer = new ReportingObserver(() => {});
        observer.observe();
        popup.closed; popup.closed;
        console.log(observer.takeRecords().map(report => report.type + ' ' + report.body.property).join())""");

        use.assertConsole("coop-access-violation closed");
        assertThat(uploads(use, "type", "openeeURL", "initialPopupURL", "openerURL", "lineNumber"))
                .containsExactly(
                        "access-from-coop-page-to-openee||https://b.test/|null|3",
                        "access-to-coop-page-from-opener|null|null||null");
    }

    @Test
    void aPopupWhosePolicyMeetsASandboxIsCutOffLikeAnyOther(TestBrowser browser) {
        browser.serve(Resource.of("https://b.test/", "Private").withHeader(COOP, "same-origin"));
        browser.serve(Resource.of("https://a.test/", "<button onclick=\"popup = window.open('https://b.test/')\">Go")
                .withHeader("Content-Security-Policy", "sandbox allow-scripts allow-popups"));
        Tab opener = browser.open("https://a.test/");

        opener.click("button");

        browser.tab(2).assertErrorPage("https://b.test/");
        opener.eval("console.log(popup.closed)").assertConsole("true");
    }

    @Test
    void aFrameIsCheckedAtEachRedirect(TestBrowser browser) {
        browser.serve(Resource.of(
                        "https://a.test/", "<iframe src=https://b.test/moved></iframe><script>" + OBSERVE + "</script>")
                .withHeader(COEP, "require-corp"));

        browser.serve(Resource.of("https://b.test/moved").withRedirect("https://a.test/never"));

        browser.open("https://a.test/");

        assertThat(browser.lastStep().console()).containsExactly("enforce corp https://b.test/moved");
        assertThat(browser.lastStep().requests()).noneMatch(request -> request.contains("never"));
    }

    @Test
    void clearSiteDataDeletesWhatItNamesOfItsOwnSite(TestBrowser browser) {
        browser.serve(Resource.of("https://b.test/", "Other").withHeader("Set-Cookie", "other=1"));
        browser.serve(Resource.of("https://a.test/", "Home").withHeader("Set-Cookie", "id=1"));
        browser.serve(Resource.of("https://a.test/kept", "").withHeader("Cache-Control", "max-age=600"));
        browser.serve(Resource.of("https://a.test/cookies", "").withHeader("Clear-Site-Data", "\"cookies\""));
        browser.serve(Resource.of("https://a.test/all", "").withHeader("Clear-Site-Data", "\"*\""));
        String show =
                ".then(() => caches.keys()).then(names => console.log(`${document.cookie}|${localStorage.length}|${names}`))";
        Tab other = browser.open("https://b.test/");
        Tab tab = browser.open("https://a.test/");
        tab.eval("localStorage.draft = 'x'; caches.open('v1'); fetch('/kept')");

        tab.eval("fetch('/all', {credentials: 'omit'})" + show).assertConsole("id=1|1|v1");
        tab.eval("fetch('/cookies')" + show).assertConsole("|1|v1");
        assertThat(tab.eval("fetch('/kept')").requests()).isEmpty();
        tab.eval("fetch('/all')" + show).assertConsole("|0|");
        assertThat(tab.eval("fetch('/kept')").requests()).hasSize(1);
        other.eval("console.log(document.cookie)").assertConsole("other=1");
    }

    private static Resource tryingOpenerPolicy(String url, String body) {
        return Resource.of(url, body)
                .withHeader(COOP + "-Report-Only", "same-origin; report-to=\"main\"")
                .withHeader("Reporting-Endpoints", ENDPOINTS);
    }

    private static String append(String tag, String src) {
        return "document.body.append(Object.assign(document.createElement('%s'), {src: '%s'}))".formatted(tag, src);
    }

    /** Those members of each uploaded report's body, joined by bars. */
    private static List<String> uploads(StepResult step, String... members) {
        return step.report().events().stream()
                .filter(event -> event.name().equals("ReportDelivery"))
                .map(event -> JsonObject.parse("{\"all\": " + event.data().string("upload") + "}"))
                .flatMap(upload -> upload.objects("all").stream())
                .map(report -> report.object("body"))
                .map(body -> String.join(
                        "|",
                        List.of(members).stream()
                                .map(name -> String.valueOf(body.get(name)))
                                .toList()))
                .toList();
    }
}
