package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Finding;
import dev.cutaway.formats.Warning;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.StepResult;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What no recording shows: limits, verdicts, routes, and pages that pull the ground from under themselves. */
@CutawayTest
class WindowsAndMessagesTest {
    @Test
    void aPageThatReloadsForEverIsStoppedWithAWarning(TestBrowser browser) {
        browser.serve("https://a.test/", "<meta http-equiv=refresh content=0>");

        browser.open("https://a.test/");

        assertThat(browser.lastStep().requests()).hasSize(201);
        assertThat(warnings(browser.lastStep())).singleElement().asString().contains("200 times in 10 s");
    }

    @Test
    void aFloodOfMessagesIsCutOffWithAWarning(TestBrowser browser) {
        browser.serve("https://a.test/", "<script>let count = 0; onmessage = () => count++</script>");
        Tab tab = browser.open("https://a.test/");

        StepResult flood = tab.eval("for (let i = 0; i < 120010; i++) postMessage(0)");

        assertThat(warnings(flood)).anyMatch(text -> text.contains("the rest are dropped"));
        tab.eval("console.log(count)").assertConsole("120000");
    }

    @Test
    void aFloodAcrossProcessesCostsTheReportItsMessagesAndNotItsConsole(TestBrowser browser) {
        browser.serve("https://a.test/", "<iframe src=https://b.test/></iframe>");
        browser.serve("https://b.test/", "<script>onmessage = ({data}) => data || console.log('last')</script>");

        StepResult flood =
                browser.open("https://a.test/").eval("for (let i = 35000; i >= 0; i--) frames[0].postMessage(i, '*')");

        flood.assertConsole("last");
        assertThat(warnings(flood)).singleElement().asString().startsWith("a step's report holds 100000 messages");
    }

    @Test
    void aValueThatNestsTooDeeplyThrowsInTheSender(TestBrowser browser) {
        browser.serve("https://a.test/", "Page");

        browser.open("https://a.test/").eval("""
                const nest = depth => Array(depth).fill().reduce(inner => [inner], 'core');
                console.log(structuredClone(nest(1000)).flat(Infinity)[0]);
                try { structuredClone(nest(1001)); } catch (e) { console.log(e.name); }
                """).assertConsole("core", "RangeError");
    }

    @Test
    void messagesThroughAPortDoNotPassTheBrowser(TestBrowser browser) {
        browser.serve("https://a.test/", "<iframe name=b src=https://b.test/></iframe>");
        browser.serve(
                "https://b.test/", "<script>onmessage = e => e.ports[0].onmessage = m => console.log(m.data)</script>");
        Tab tab = browser.open("https://a.test/");
        tab.eval("var {port1, port2} = new MessageChannel(); frames[0].postMessage(0, '*', [port2])");

        StepResult sent = tab.eval("port1.postMessage('direct')").assertConsole("direct");

        assertThat(sent.report().events())
                .filteredOn(event -> event.name().equals("PortMessages.Deliver"))
                .extracting(event -> event.process() + " to " + event.to().orElseThrow())
                .containsExactly(tab.process() + " to " + tab.frame("b").process());
    }

    @Test
    void twoProcessesThatWriteOneKeyAtOnceEndUpAgreeing(TestBrowser browser) {
        browser.serve("https://a.test/", """
                <script>
                  localStorage.length;
                  new BroadcastChannel('go').onmessage = () => { localStorage.clear(); localStorage.winner = location.search; };
                </script>""");
        Tab first = browser.open("https://a.test/?first");
        Tab second = browser.open("https://a.test/?second");

        first.eval("new BroadcastChannel('go').postMessage(0)");

        List<String> winner = first.eval("console.log(localStorage.winner)").console();
        assertThat(winner).singleElement().isIn("?first", "?second");
        assertThat(second.eval("console.log(localStorage.winner)").console()).isEqualTo(winner);
    }

    @Test
    void aFrameMayRemoveItselfWhileItIsBeingReplaced(TestBrowser browser) {
        browser.serve("https://a.test/", "<iframe name=child src=/one></iframe>");
        browser.serve("https://a.test/one", "<script>onpagehide = () => frameElement.remove()</script>");
        browser.serve("https://a.test/two", "<script>console.log('two')</script>");
        Tab tab = browser.open("https://a.test/");

        StepResult left = tab.frame("child").eval("location = '/two'");

        left.assertEventsInOrder("DidFinishNavigation", "DidStopLoading");
        assertThat(left.console()).isEmpty();
        tab.assertFrameTree("a.test");
    }

    @Test
    void aMessageToARemovedFrameIsAFinding(TestBrowser browser) {
        browser.serve("https://a.test/", "<iframe></iframe>");

        browser.open("https://a.test/")
                .eval("const gone = frames[0]; document.body.replaceChildren(); gone.postMessage(1, '*')");

        assertThat(browser.report().findings()).extracting(Finding::kind).containsExactly("message-dropped");
    }

    @Test
    void anAcceptedPromptGivesItsSuggestion(TestBrowser browser) {
        browser.serve("https://a.test/", "Page");

        browser.open("https://a.test/")
                .eval("console.log(prompt('Name?', 'Ada'))")
                .assertDialogs("prompt")
                .assertConsole("Ada");
    }

    @Test
    void whatAFramePrintsAfterItsTabHasGoneIsShown(TestBrowser browser) {
        browser.serve("https://a.test/", "<iframe src=https://b.test/></iframe>")
                .serve("https://b.test/", "<script>onpagehide = () => console.log('bye')</script>");

        StepResult closed = browser.open("https://a.test/").close().assertConsole("bye");

        assertThat(closed.report().json().list("console")).isEmpty();
        assertThat(closed.report().json().list("consoleAfterClose")).hasSize(1);
    }

    private static List<String> warnings(StepResult step) {
        return step.report().warnings().stream().map(Warning::text).toList();
    }
}
