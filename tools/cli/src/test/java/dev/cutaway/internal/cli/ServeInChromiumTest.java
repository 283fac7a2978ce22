package dev.cutaway.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.cli.serve.LiveBrowser;
import dev.cutaway.internal.cli.serve.LiveServer;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ServeInChromiumTest {
    private static final String SCENARIO = """
            web:
              https://a.test/: <iframe src="https://ads.test/"></iframe>
              https://ads.test/: <p>Buy
              https://b.test/: <p>B
            steps:
              - open: https://a.test/
            """;

    @AutoClose
    private static Chromium chromium;

    @AutoClose
    private LiveBrowser browser;

    @AutoClose
    private LiveServer server;

    @BeforeAll
    static void launch() {
        chromium = new Chromium();
    }

    @AfterEach
    void nothingWentWrong() {
        // The view would complain of the server's end.
        chromium.open("about:blank", 1280);
        assertThat(chromium.takeErrors()).isEmpty();
    }

    @Test
    void whatIsDoneByHandCanBeSavedAsAScenario() throws IOException {
        serve(RunOptions.defaults().withInProcess(true));

        chromium.type("[aria-label=Address]", "https://b.test/");
        chromium.press("Enter");
        awaitAnswer();
        assertThat(chromium.text(".live .frame.active")).contains("https://b.test/");
        chromium.click("[aria-label=Back]", "");
        awaitAnswer();

        assertThat(chromium.valueOf("document.querySelector('[aria-label=Address]').value"))
                .isEqualTo("https://a.test/");
        assertThat(saved().steps()).extracting(Step::verb).containsExactly(Verb.OPEN, Verb.NAVIGATE, Verb.BACK);
    }

    @Test
    void theKillButtonEndsARealProcessAndAKillFromOutsideIsNoticed() throws IOException {
        serve(RunOptions.defaults());
        String[] row = taskRow("ads.test");
        ProcessHandle renderer = ProcessHandle.of(Long.parseLong(row[2])).orElseThrow();

        chromium.click("[aria-label='Kill " + row[0] + "']", "");
        awaitAnswer();

        assertThat(renderer.onExit()).succeedsWithin(Duration.ofSeconds(30));
        assertThat(chromium.text(".live .frame.crashed")).contains("ads.test");
        assertThat(chromium.texts(".live-messages li"))
                .filteredOn(line -> line.endsWith("Is killed"))
                .singleElement()
                .asString()
                .startsWith(row[0]);

        ProcessHandle.of(Long.parseLong(taskRow("a.test")[2])).orElseThrow().destroyForcibly();

        chromium.await(".live .state > .frame.crashed");
        assertThat(saved().steps()).extracting(Step::verb).containsExactly(Verb.OPEN, Verb.KILL, Verb.KILL);
    }

    @Test
    void aDialogWaitsAndAnotherCopyOfTheViewHasItAndTheDraft() throws IOException {
        serve(RunOptions.defaults().withInProcess(true), SCENARIO.replace("<p>B", "<script>confirm('Sure?')</script>"));
        chromium.click("button", "Edit");
        chromium.type("textarea", "# not run\n" + SCENARIO);
        chromium.click("[aria-label='New tab']", "");
        chromium.type("[aria-label=Address]", "b.test");
        chromium.press("Enter");
        chromium.await("dialog[open]");

        chromium.open(server.address(), 1280);
        assertThat(chromium.text("dialog[open]")).contains("https://b.test says", "Sure?");
        chromium.click("dialog button", "Cancel");

        chromium.await("[data-key=tab-2][aria-current]");
        assertThat(chromium.valueOf("document.querySelector('textarea').value"))
                .isEqualTo("# not run\n" + SCENARIO + "  - open: b.test\n    dialog: dismiss\n");
    }

    @Test
    void aViewWhoseServerHasGoneSaysSo() throws IOException {
        serve(RunOptions.defaults().withInProcess(true));

        server.close();

        chromium.await(".disconnected");
        assertThat(chromium.text(".live-error")).contains("The server has gone");
        chromium.open("about:blank", 1280);
        assertThat(chromium.takeErrors()).allMatch(error -> error.contains("net::"));
    }

    @Test
    void theFramesShowAProxyInItsOwnGroupAndACachedPageWithoutAnEntry() throws IOException {
        serve(RunOptions.defaults().withInProcess(true), SCENARIO + "  - navigate: https://b.test/\n");

        assertThat(chromium.text(".live .state > .frame.active"))
                .contains("b.test")
                .doesNotContain("proxy");
        assertThat(chromium.text(".live .state > .frame.cached > .frame-facts")).contains("proxy");

        chromium.click("[aria-label=Back]", "");
        awaitAnswer();
        assertThat(chromium.text(".live .frame.cached")).contains("b.test", "in the back/forward cache");
        chromium.type("[aria-label=Address]", "https://a.test/#on");
        chromium.press("Enter");
        awaitAnswer();
        assertThat(chromium.text(".live .frame.cached")).contains("b.test", "its history entry is gone");
    }

    @Test
    void theEditorMarksAWrongLineAndRunsARightScenario() throws IOException {
        serve(RunOptions.defaults().withInProcess(true));
        chromium.click("button", "Edit");

        runEdited(SCENARIO + "  - relod\n");
        assertThat(chromium.text(".live-error")).contains("did you mean `reload`?");
        assertThat(chromium.text(".line-numbers .wrong")).isEqualTo("7");
        assertThat(chromium.texts(".steps a")).hasSize(1);

        runEdited(SCENARIO + "  - reload\n");
        assertThat(chromium.text(".live-error, .line-numbers .wrong")).isEmpty();
        assertThat(chromium.texts(".steps a")).hasSize(2);
    }

    @Test
    void thePictureTakesClicksKeysAndTheWheel() throws IOException {
        serve(RunOptions.defaults().withInProcess(true).withScreenshots(true), """
                viewport: {width: 400, height: 300}
                web:
                  https://a.test/: |
                    <body style="margin: 0; height: 900px" onscroll="console.log('scrolled to ' + scrollY)">
                    <iframe src="https://b.test/" style="border: 0; margin-left: 200px; width: 150px"></iframe>
                  https://b.test/: |
                    <input style="width: 100px; height: 100px" onclick="console.log('clicked')" onauxclick="console.log('button ' + event.button)"
                      oninput="console.log('typed ' + value)">
                steps:
                  - open: https://a.test/
                """);
        chromium.valueOf("document.querySelector('.live-screen img').decode()");

        JsonObject field = chromium.pointIn(".live-screen img", 0.65, 0.2);
        chromium.clickAt(field.doubleValue("x"), field.doubleValue("y"));
        assertThat(consoleOfStep(2)).endsWith("clicked");

        chromium.press("x");
        chromium.compose("´", "é");
        chromium.compose("ni", "日本");
        chromium.press("y");
        assertThat(consoleOfStep(3)).endsWith("typed xé日本y");

        JsonObject page = chromium.pointIn(".live-screen img", 0.1, 0.5);
        chromium.turnWheelAt(page.doubleValue("x"), page.doubleValue("y"), 80);
        assertThat(consoleOfStep(4)).endsWith("scrolled to 80");

        field = chromium.pointIn(".live-screen img", 0.65, 0.03);
        chromium.middleClickAt(field.doubleValue("x"), field.doubleValue("y"));
        assertThat(consoleOfStep(5)).endsWith("button 1");
        assertThat(saved().steps())
                .extracting(Step::verb)
                .containsExactly(Verb.OPEN, Verb.CLICK, Verb.TYPE, Verb.SCROLL, Verb.CLICK);
    }

    @Test
    void cacheRestoresShareOneCardAndAxeFindsNothing() throws IOException {
        serve(
                RunOptions.defaults().withInProcess(true),
                SCENARIO + "  - navigate: https://b.test/\n  - back\n  - forward\n  - back\n");
        assertThat(chromium.text(".masthead")).containsOnlyOnce("cache-restore");

        Path axe = Path.of(System.getProperty("cutaway.root"), "node_modules/axe-core/axe.min.js");
        assumeTrue(Files.exists(axe), "run `npm ci` first");
        chromium.valueOf(Files.readString(axe) + ";true");
        assertThat(chromium.valueOf("window.axe.run().then(found => found.violations.map(rule => rule.id).join())"))
                .isEqualTo("");
    }

    @Test
    void withoutTheTokenThereIsNoPage() throws IOException {
        serve(RunOptions.defaults().withInProcess(true));

        URI withoutToken = URI.create(server.address()).resolve("/");

        assertThatIOException()
                .isThrownBy(() -> withoutToken.toURL().openStream().close())
                .withMessageContaining("403");
    }

    private static String[] taskRow(String site) {
        return chromium.texts(".live-tasks tr").stream()
                .filter(text -> text.contains(site))
                .findFirst()
                .orElseThrow()
                .split("\\s+");
    }

    private List<String> consoleOfStep(int number) {
        chromium.await(".steps > :nth-child(%d), .steps > * > :nth-child(%d):is(li, a)".formatted(number, number));
        awaitAnswer();
        return chromium.texts(".log a").stream()
                .filter(line -> !line.startsWith("GET"))
                .toList();
    }

    private void serve(RunOptions options) throws IOException {
        serve(options, SCENARIO);
    }

    private void serve(RunOptions options, String scenario) throws IOException {
        browser = new LiveBrowser(options, Optional.empty(), List.of());
        browser.start(Scenario.parse(scenario, "scenario"), Optional.empty());
        server = LiveServer.listen(0, browser);
        chromium.open(server.address(), 1280);
    }

    private static void runEdited(String text) {
        chromium.type("textarea", text);
        chromium.click("button", "Run again");
        awaitAnswer();
    }

    private static void awaitAnswer() {
        chromium.await("body[aria-busy=false]");
    }

    private Scenario saved() throws IOException {
        try (InputStream in =
                URI.create(server.address().replace("/?", "/saved?")).toURL().openStream()) {
            return Scenario.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), "saved");
        }
    }
}
