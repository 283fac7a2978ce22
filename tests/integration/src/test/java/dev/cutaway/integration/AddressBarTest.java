package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Warning;
import dev.cutaway.testkit.AllowNotSimulated;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import org.junit.jupiter.api.Test;

@CutawayTest
class AddressBarTest {
    private static final Scenario WEB = Scenario.parse("""
            title: The browser's own jobs
            search: https://search.test/?q=%s
            unsafe: [bad.test]
            web:
              https://search.test/: Results
              https://a.test/: A
              https://a.test/moved: {redirect: "https://www.bad.test/"}
              https://www.bad.test/: Gotcha
            steps:
              - open: https://a.test/
            """, "address-bar.yaml");

    @Test
    void textThatIsNoUrlBecomesASearch(TestBrowser browser) {
        Tab tab = browser.play(WEB).tab(1);

        tab.navigate("cats & dogs").assertRequests("GET https://search.test/?q=cats+%26+dogs");
        tab.navigate("a.test").assertRequests("GET https://a.test/");
    }

    @Test
    @AllowNotSimulated
    void anAddressThatCutawayCannotShowIsNotSearchedFor(TestBrowser browser) {
        Tab tab = browser.play(WEB).tab(1);

        assertThat(tab.navigate("view-source:https://a.test/").report().warnings())
                .extracting(Warning::kind)
                .containsExactly("not-simulated");
        tab.assertUrl("https://a.test/");
    }

    @Test
    void anUnsafeHostGetsAWarningPageAndNoRequest(TestBrowser browser) {
        Tab tab = browser.play(WEB).tab(1);

        tab.navigate("https://a.test/moved").assertRequests("GET https://a.test/moved");

        tab.assertErrorPage("https://www.bad.test/");
        assertThat(tab.state().state()).isEqualTo(FrameReport.State.ERROR);
    }
}
