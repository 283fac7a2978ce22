package dev.cutaway.internal.cli;

import static dev.cutaway.internal.cli.Invocation.cutaway;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.inspector.html.HtmlPages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectorInChromiumTest {
    private static final int DESKTOP = 1280;
    private static final int PHONE = 400;

    @AutoClose
    private static Chromium chromium;

    @TempDir
    static Path site;

    @BeforeAll
    static void writeTheLessons() {
        chromium = new Chromium();
        assertThat(cutaway("demo", "--site", site, "--in-process").err()).contains("Wrote");
    }

    @AfterEach
    void nothingWentWrongOrLeftThePage() {
        assertThat(chromium.takeErrors()).isEmpty();
        assertThat(chromium.requests()).hasSize(1);
    }

    @Test
    void everyStepOfEveryLessonFitsAPhone() {
        open("index.html", PHONE);
        assertThat(chromium.texts("li a")).hasSameSizeAs(Bundled.lessonNames());

        for (String lesson : Bundled.lessonNames()) {
            open(lesson + ".html", PHONE);
            while (chromium.texts(".exercise").isEmpty()) {
                assertThat(chromium.valueOf("document.documentElement.scrollWidth <= innerWidth"))
                        .as(lesson)
                        .isEqualTo(true);
                String before = chromium.text("main");
                goOn();
                assertThat(chromium.text("main")).as(lesson).isNotEqualTo(before);
            }
        }
    }

    @Test
    void aQuestionHidesTheOutcomeUntilItIsRevealed() {
        open("typed-navigation.html#step=2", DESKTOP);
        assertThat(chromium.texts(".answer, .event")).isEmpty();
        assertThat(chromium.text(".frame")).contains("news.test").doesNotContain("shop.test");

        chromium.click("button", "Show what happens");

        assertThat(chromium.text(".answer")).startsWith("After.");
        assertThat(chromium.texts(".arrow")).hasSizeBetween(5, 14);
        assertThat(chromium.texts(".frame.active")).singleElement().asString().contains("shop.test");
    }

    @Test
    void neitherTheSearchNorTheArrowKeysNorTheFilterGiveAnAnswerAway() {
        open("typed-navigation.html", DESKTOP);
        assertThat(chromium.text("select")).contains("news.test").doesNotContain("shop.test");
        chromium.type("[type=search]", "shop.test");
        chromium.press("Enter");
        assertThat(chromium.text(".steps")).contains("not searched").doesNotContain("found");

        chromium.click(".steps a", "https://shop.test/");
        chromium.await(".question");
        List.of("ArrowDown", "ArrowRight", "ArrowRight", "+").forEach(chromium::press);
        assertThat(chromium.texts(".answer, .event")).isEmpty();

        chromium.press("Enter");
        assertThat(chromium.text(".answer")).startsWith("After.");
    }

    @Test
    void aLaterStepWaitsBehindAnOpenQuestionUntilItIsSkipped() {
        open("typed-navigation.html#step=3", DESKTOP);
        chromium.await(".question a[href='#step=2']");
        assertThat(chromium.texts(".answer, .event")).isEmpty();
        assertThat(chromium.text(".frame, select")).doesNotContain("shop.test");

        chromium.click("button", "Skip ahead");

        assertThat(chromium.text(".frame")).contains("shop.test");
    }

    @Test
    void aWarningWaitsBelowItsStep() {
        open("crash-and-hang.html", DESKTOP);
        assertThat(chromium.texts(".verdict")).isEmpty();

        List<String> seen = new ArrayList<>();
        while (chromium.texts(".exercise").isEmpty()) {
            goOn();
            seen.addAll(chromium.texts(".ending .verdict"));
        }

        assertThat(seen).anyMatch(verdict -> verdict.contains("hang"));
    }

    @Test
    void aLessonEndsWithItsCodeAndALinkToTheNext() {
        open("index.html", DESKTOP);
        assertThat(chromium.texts("section h2")).startsWith("Processes and messages", "Navigation");

        open("process-tree.html", DESKTOP);
        goToTheEnd();

        assertThat(chromium.text(".pointers")).contains("RendererPool.java", "Chromium");
        assertThat(chromium.valueOf("document.querySelector('.next').getAttribute('href')"))
                .isEqualTo("life-of-a-message.html");
    }

    @Test
    void anEventHasALinkItsCausesAndTheStateOfItsMoment() {
        open("typed-navigation.html#step=2", DESKTOP);
        goOn();
        chromium.click(".event", "CreateProvisionalFrame");
        chromium.await(".detail");

        open("typed-navigation.html" + chromium.valueOf("location.hash"), DESKTOP);
        assertThat(chromium.texts(".answer, .event, .detail")).isEmpty();
        chromium.click("button", "Show what happens");
        assertThat(chromium.text(".detail")).containsPattern("\\d+ bytes");
        assertThat(chromium.text(".hex-dump")).containsPattern("^00 +\\p{XDigit}{8} \\p{XDigit}{8}");
        chromium.press("ArrowDown");

        assertThat(chromium.text(".detail h3")).isNotEmpty().doesNotContain("CreateProvisionalFrame");
        assertThat(chromium.texts(".causes a")).last().isEqualTo("navigate https://shop.test/");
        assertThat(chromium.text(".frame.active")).contains("news.test");
        assertThat(chromium.text(".frame.speculative")).contains("shop.test");
    }

    @Test
    void detailUnfoldsOnDemand() {
        open("typed-navigation.html", DESKTOP);
        int story = chromium.texts(".event").size();

        chromium.click(".fold", "+");
        int unfolded = chromium.texts(".event").size();
        chromium.press("3");

        assertThat(unfolded)
                .isGreaterThan(story)
                .isLessThan(chromium.texts(".event").size());
    }

    @Test
    void searchLooksThroughAllStepsAndTheFilterKeepsOneProcess() {
        open("typed-navigation.html", DESKTOP);
        goToTheEnd();
        chromium.click(".steps a", "open");
        chromium.valueOf(
                "const list = document.querySelector('select'); list.value = 'N'; list.dispatchEvent(new Event('change'))");
        assertThat(chromium.texts(".event .unseen")).isNotEmpty().allMatch(who -> who.contains("N"));

        chromium.type("[type=search]", "PRICES.ZIP");
        assertThat(chromium.texts(".event")).isEmpty();
        chromium.press("Enter");

        assertThat(chromium.text(".steps [aria-current]")).contains("prices.zip", "found");
        assertThat(chromium.text(".detail")).contains("prices.zip");
    }

    @Test
    void markupInAPagesTextStaysText() throws IOException {
        String markup = "</script><img src=x onerror=alert(1)><!--";
        Scenario scenario = Scenario.of(markup)
                .withResource(Resource.of("https://a.test/", "<p>A"))
                .withStep(Step.of(Verb.OPEN, "https://a.test/").withNote(markup))
                .withStep(Step.of(Verb.EVAL, "console.log('" + markup + "')"));
        cutaway(
                "run",
                Files.writeString(site.resolve("markup.yaml"), scenario.toYaml()),
                "--in-process",
                "--html",
                site.resolve("markup.html"));

        open("markup.html#step=2", DESKTOP);

        assertThat(chromium.text("h1")).isEqualTo(markup);
        assertThat(chromium.text("[data-section=Console] a")).isEqualTo(markup);
        assertThat(chromium.texts("img[src=x]")).isEmpty();
    }

    @Test
    void aRunOfFiftyThousandEventsDrawsOnePageOfThem() throws IOException {
        List<Event> events = new ArrayList<>();
        for (int id = 1; id <= 50_000; id++) {
            events.add(Event.of(id, id, "B", "console", "Console").withData(Map.of("text", "line " + id)));
        }
        RunReport report = RunReport.of("Long")
                .withProcesses(List.of(ProcessReport.of("B", "browser", 1)))
                .withSteps(List.of(StepReport.of(Step.of(Verb.RELOAD)).withEvents(events)));
        Files.writeString(site.resolve("long.html"), HtmlPages.run(report));

        open("long.html#event=49999", DESKTOP);

        assertThat(chromium.texts(".event")).hasSizeBetween(2, 300);
        assertThat(chromium.text(".event[aria-current]")).contains("line 49999");
    }

    @Test
    void aDiffShowsBothReasonsSideBySide() {
        cutaway("diff", "a(b)", "--model", "process-per-tab", "--html", site.resolve("diff.html"));

        open("diff.html", DESKTOP);

        assertThat(chromium.text("h1")).startsWith("The runs part ways in step 1");
        assertThat(chromium.texts(".parting .why")).hasSize(2).doesNotHaveDuplicates();
    }

    /** Answers the open question, or else goes to the next step. */
    private static void goOn() {
        boolean asks = !chromium.texts(".question button").isEmpty();
        chromium.press("ArrowRight");
        if (asks) {
            chromium.press("Enter");
        }
    }

    private static void goToTheEnd() {
        for (int turns = 0; chromium.texts(".exercise").isEmpty(); turns++) {
            assertThat(turns).isLessThan(20);
            goOn();
        }
    }

    private static void open(String page, int width) {
        chromium.open(site.toUri() + page, width);
    }
}
