package dev.cutaway.integration;

import dev.cutaway.formats.Resource;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** The elements that hold frames, what forms send, and what a page learns of its own loading. */
@CutawayTest
class FramesFormsAndTimingTest {
    @Test
    void aPageTimesItsNavigationAndItsResourcesButNotAnotherOrigins(TestBrowser browser) {
        browser.serve(Resource.of("https://a.test/old").withRedirect("/"));
        browser.serve(Resource.of("https://b.test/away").withRedirect("https://a.test/"));
        browser.serve("https://a.test/own.js", "1234;");
        browser.serve("https://b.test/other.js", "1234;");
        browser.serve(Resource.of("https://a.test/", """
                <script src=/own.js></script><script src=https://b.test/other.js></script>
                <script>
                new PerformanceObserver(list => window.seen = list.getEntries()[0]).observe({type: 'navigation'});
                </script>""").withDelay(Duration.ofMillis(200)));

        browser.open("https://a.test/old").eval("""
                console.log(seen.redirectCount, seen.redirectStart > 0, seen.responseStart >= 200, seen.duration === seen.loadEventEnd);
                console.log(performance.timing.responseStart - performance.timing.navigationStart >= 200);
                console.log(['/own.js', '//b.test/other.js'].map(url => performance.getEntriesByName(new URL(url, location))[0].transferSize));
                performance.mark('a', {startTime: 5});
                console.log(performance.measure('m', {start: 'a', duration: 2, detail: [7]}).detail[0])""").assertConsole("1 true true true", "true", "305,0", "7");
        browser.open("https://b.test/away")
                .eval("console.log(seen.redirectCount, seen.redirectEnd)")
                .assertConsole("0 0");
    }

    @Test
    void objectsEmbedsAndFramesetsHoldFramesAndALazyIframeWaits(TestBrowser browser) {
        browser.serve("https://a.test/inner", "Inner");
        browser.serve(Resource.of("https://a.test/gone").withStatus(404));
        browser.serve("https://a.test/set", "<frameset cols='100,*'><frame src=/inner><frame src=/inner></frameset>");
        browser.serve("https://a.test/", """
                <object id=shown data=/inner></object><embed src=/inner>
                <object id=failed data=/gone onerror="window.fellBack = true">Fallback</object>
                <iframe id=set src=/set width=400></iframe>
                <div style="height: 9000px"></div><iframe id=lazy loading=lazy src=/inner></iframe>""");
        Tab tab = browser.open("https://a.test/");

        tab.eval("""
                console.log(length, shown.contentDocument.body.textContent, failed.contentWindow, fellBack);
                console.log(set.contentWindow[0].innerWidth, set.contentWindow[1].innerWidth, lazy.contentDocument.URL);
                lazy.onload = () => console.log(lazy.contentDocument.URL);
                lazy.scrollIntoView()""").assertConsole("4 Inner null true", "100 300 about:blank", "https://a.test/inner");
    }

    @Test
    void aButtonsSubmissionReplacesAScriptsAndIsSentInTheFormsEncoding(TestBrowser browser) {
        browser.serve("https://a.test/to", "");
        browser.serve("https://a.test/", """
                <iframe name=one></iframe><iframe name=two></iframe>
                <form id=form action=/to target=one accept-charset=latin1>
                <input name=q value="&eacute;&#x3b1;"><input type=file name=f><button name=action></button></form>""");
        Tab tab = browser.open("https://a.test/");

        tab.eval("""
                const transfer = new DataTransfer();
                transfer.items.add(new File([], 'a.txt'));
                form.f.files = transfer.files;
                form.submit();
                form.target = 'two';
                form.action.click()""");
        tab.eval("console.log(one.location.href, two.location.search)")
                .assertConsole("about:blank ?q=%E9%26%23945%3B&f=a.txt&action=");
    }
}
