package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Warning;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.StepResult;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A page that does something without end is stopped with a warning, and the browser goes on. */
@CutawayTest
class RunawayPagesTest {
    private static final String ADD_FRAME = """
            <body><script>
            const add = (src, to = document) => to.body.appendChild(Object.assign(to.createElement('iframe'), {src}));
            </script>""";

    @Test
    void aPageFramesItselfOnce(TestBrowser browser) {
        browser.serve("https://a.test/", "<iframe src=/></iframe>")
                .open("https://a.test/")
                .assertFrameTree("a.test(a.test(about:blank))");

        assertThat(limits(browser)).containsExactly("https://a.test/ already stands twice above this frame");
    }

    @Test
    void framesWithEverNewUrlsEndAtAThousand(TestBrowser browser) {
        for (int level = 0; level < 12; level++) {
            browser.serve(
                    "https://a.test/" + level,
                    "<iframe src=/%d></iframe>".formatted(level + 1).repeat(2));
        }

        browser.open("https://a.test/0");

        assertThat(limits(browser)).singleElement().asString().contains("a page may have 1000 frames");
        assertThat(events(browser, "FrameCreated")).isEqualTo(1 + 1000);
    }

    @Test
    void twoSitesThatFrameEachOtherEndAHundredDeep(TestBrowser browser) {
        for (int level = 0; level < 110; level++) {
            browser.serve(urlAt(level), "<iframe src=%s></iframe>".formatted(urlAt(level + 1)));
        }

        Tab tab = browser.open(urlAt(0));

        assertThat(limits(browser)).singleElement().asString().contains("frames may nest 100 deep");
        assertThat(RunReport.parse(browser.report().json().toString()).steps()).hasSize(1);
        tab.navigate(urlAt(109)).assertEventsInOrder("DidStopLoading");
    }

    @Test
    void framesThatAreMadeAndRemovedForEverAreCutOff(TestBrowser browser) {
        Tab tab = browser.serve("https://a.test/", ADD_FRAME).open("https://a.test/");

        tab.eval("""
                let made = 0;
                const batch = () => {
                  for (let i = 0; i < 100; i++, made++) {
                    const frame = add('');
                    if (!frame.contentDocument) return console.log(made);
                    frame.remove();
                  }
                  setTimeout(batch);
                };
                batch();
                """).assertConsole("2000");

        assertThat(limits(browser)).anyMatch(text -> text.contains("a tab may make 2000 frames in 10 s"));
        tab.eval("console.log(add('').contentDocument.URL)").assertConsole("about:blank");
    }

    @Test
    void everNewSitesStartOnlySoManyRenderers(TestBrowser browser) {
        browser.serve("https://b.test/", "<script>console.log('the user still may')</script>");
        Tab tab = browser.serve("https://a.test/", ADD_FRAME + "<script>let n = 0</script>")
                .open("https://a.test/");
        String more = "for (let i = 0; i < 70; i++) add(`https://site${n++}.test/`)";

        tab.eval(more);
        assertThat(limits(browser)).singleElement().asString().contains("64 renderers started in 10 s");
        tab.eval(more);
        assertThat(limits(browser)).singleElement().asString().contains("128 renderers running");

        assertThat(browser.report().processes())
                .filteredOn(process -> process.type().equals("renderer"))
                .hasSize(128);

        tab.navigate("https://b.test/").assertConsole("the user still may");
    }

    @Test
    void twoSitesThatSendTheTabToEachOtherAreStopped(TestBrowser browser) {
        browser.serve("https://a.test/", "<meta http-equiv=refresh content='0; https://b.test/'>");
        browser.serve("https://b.test/", "<meta http-equiv=refresh content='0; https://a.test/'>");

        browser.open("https://a.test/");

        assertThat(limits(browser)).singleElement().asString().contains("64 renderers started");
    }

    @Test
    @CutawayTest(model = ProcessModel.PROCESS_PER_SITE)
    void aFrameThatChangesProcessEachTimeIsStoppedByTheBrowser(TestBrowser browser) {
        browser.serve("https://a.test/", "<iframe src=/one></iframe><iframe src=https://b.test/></iframe>");
        browser.serve("https://b.test/", "B");
        browser.serve("https://a.test/one", "<meta http-equiv=refresh content='0; https://b.test/two'>");
        browser.serve("https://b.test/two", "<meta http-equiv=refresh content='0; https://a.test/one'>");

        browser.open("https://a.test/");

        assertThat(limits(browser)).containsExactly("F2 may navigate 200 times in 10 s; the rest are dropped");
    }

    @Test
    void oneClickBuysOnePopupHoweverManyAreAskedFor(TestBrowser browser) {
        browser.serve("https://a.test/", "<button onclick='for (let i = 0; i < 5000; i++) window.open()'>Win</button>");

        browser.open("https://a.test/").click("button");

        assertThat(browser.lastStep().report().tabs()).hasSize(2);
        assertThat(limits(browser)).singleElement().asString().contains("was refused 100 windows in 10 s");
    }

    @Test
    void aRedirectLoopEndsInAnErrorPage(TestBrowser browser) {
        browser.serve(Resource.of("https://a.test/").withRedirect("/")).open("https://a.test/");

        assertThat(events(browser, "DidRedirectNavigation")).isEqualTo(19);
        assertThat(browser.lastStep().report().events())
                .anyMatch(event -> "ERR_TOO_MANY_REDIRECTS".equals(event.data().get("error")));
    }

    @Test
    void aUrlThatIsTooLongIsIgnored(TestBrowser browser) {
        Tab tab = browser.serve("https://a.test/", "A").open("https://a.test/");

        tab.eval("location = '/?' + 'x'.repeat(2 ** 21)");

        tab.assertUrl("https://a.test/");
        assertThat(limits(browser)).singleElement().asString().contains("may have 2097152 characters");
    }

    @Test
    void theConsoleIsCutInLengthAndInVolume(TestBrowser browser) {
        Tab tab = browser.serve("https://a.test/", "A").open("https://a.test/");

        StepResult flood = tab.eval("const line = 'x'.repeat(100001); for (let i = 0; i < 300; i++) console.log(line)");

        assertThat(flood.console()).hasSize(200).allMatch(line -> line.length() == 100_000);
        assertThat(limits(browser)).hasSize(2).last().asString().contains("20000000 characters");
    }

    private static String urlAt(int level) {
        return "https://%s.test/%d".formatted(level % 2 == 0 ? "a" : "b", level);
    }

    private static long events(TestBrowser browser, String name) {
        return browser.lastStep().report().events().stream()
                .filter(event -> event.name().equals(name))
                .count();
    }

    private static List<String> limits(TestBrowser browser) {
        return browser.lastStep().report().warnings().stream()
                .filter(warning -> warning.kind().equals("limit"))
                .map(Warning::text)
                .toList();
    }
}
