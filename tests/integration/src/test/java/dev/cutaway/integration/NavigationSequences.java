package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Resource;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import org.junit.jupiter.api.Test;

/** The order of a navigation's events, which each subclass asserts in its own way of running. */
@CutawayTest
abstract class NavigationSequences {
    @Test
    void aRedirectedNavigationLeavesOneSiteForAnother(TestBrowser browser) {
        browser.serve("https://a.test/", """
        <a id=out href=https://b.test/old>Leave</a>
        <script>onbeforeunload = event => event.preventDefault()</script>""");
        browser.serve(Resource.of("https://b.test/old").withRedirect("https://c.test/"));
        browser.serve("https://c.test/", "<h1>Here</h1>");
        Tab tab = browser.open("https://a.test/");
        String firstProcess = tab.process();

        tab.dismissingDialogs().click("#out").assertDialogs("beforeunload").assertRequests();
        tab.assertUrl("https://a.test/");

        tab.click("#out")
                .assertDialogs("beforeunload")
                .assertRequests("GET https://b.test/old", "GET https://c.test/")
                .assertNavigationEvents(
                        "DidStartLoading",
                        "DidStartNavigation",
                        "DidRedirectNavigation",
                        "ReadyToCommitNavigation",
                        "RenderFrameHostChanged",
                        "DidFinishNavigation",
                        "DOMContentLoaded",
                        "DidFinishLoad",
                        "DidStopLoading");
        tab.assertUrl("https://c.test/");
        assertThat(tab.process()).isNotEqualTo(firstProcess);

        tab.back().assertRestoredFromCache().assertRequests();
        assertThat(tab.process()).isEqualTo(firstProcess);
    }

    @Test
    void aCrashTakesOnlyItsOwnFramesAndReloadRecovers(TestBrowser browser) {
        browser.serve(
                "https://news.test/",
                "<iframe name=ad src=https://ads.test/></iframe><iframe name=own src=/own></iframe>");
        browser.serve("https://news.test/own", "Ours").serve("https://ads.test/", "Buy now");
        Tab tab = browser.open("https://news.test/");
        tab.frame("own").assertSameProcessAs(tab);
        tab.frame("ad").assertOtherProcessThan(tab);

        tab.frame("ad").killProcess();
        tab.assertFrameTree("news.test(crashed, news.test)");

        tab.reload()
                .assertEventsInOrder(
                        "DidStartNavigation",
                        "DidFinishNavigation",
                        "DidStartNavigation",
                        "DidFinishLoad",
                        "DidStopLoading");
        tab.assertFrameTree("news.test(ads.test, news.test)");
    }
}
