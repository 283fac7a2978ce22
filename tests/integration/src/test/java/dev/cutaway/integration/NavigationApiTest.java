package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.TestBrowser;
import org.junit.jupiter.api.Test;

/** What the trace says of the Navigation API. What pages see of it is in the recorded scenarios. */
@CutawayTest
class NavigationApiTest {
    @Test
    void theTraceSaysWhyANavigationMadeNoRequest(TestBrowser browser) {
        browser.serve("https://a.test/", """
                <script>
                  navigation.onnavigate = e => e.destination.url.endsWith('kept') ? e.intercept() : e.preventDefault();
                </script>
                """);
        var tab = browser.open("https://a.test/");

        tab.eval("location.href = '/refused'");
        assertThat(browser.lastStep().assertRequests().reasons("NavigateEvent"))
                .singleElement()
                .asString()
                .contains("preventDefault()", "https://a.test/refused");
        tab.eval("location.href = '/kept'");
        assertThat(browser.lastStep().assertRequests().reasons("NavigateEvent"))
                .singleElement()
                .asString()
                .contains("intercept()", "https://a.test/kept");
    }
}
