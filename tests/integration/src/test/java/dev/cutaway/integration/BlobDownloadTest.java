package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Scenario;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import org.junit.jupiter.api.Test;

@CutawayTest
class BlobDownloadTest {
    private static final Scenario WEB = Scenario.parse("""
            title: A page saves a blob
            web:
              https://a.test/: |
                <a download></a>
                <script>
                  const link = document.querySelector('a');
                  link.href = URL.createObjectURL(new Blob(['text']));
                </script>
            steps:
              - open: https://a.test/
            """, "blob-download.yaml");

    @Test
    void revokingAfterTheClickDoesNotStopTheDownload(TestBrowser browser) {
        assertThat(downloads(browser, "link.click(); URL.revokeObjectURL(link.href)"))
                .isEqualTo(1);
    }

    @Test
    void revokingBeforeTheClickDoes(TestBrowser browser) {
        assertThat(downloads(browser, "URL.revokeObjectURL(link.href); link.click()"))
                .isZero();
    }

    private static int downloads(TestBrowser browser, String script) {
        Tab tab = browser.play(WEB).tab(1);
        return tab.eval(script).report().downloads().size();
    }
}
