package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.formats.ExpectationResult;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.StepReport;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files, extensions and the browser's own pages: their processes, and what only those may do. */
class ProcessTypesTest {
    private static final RunOptions CHROMIUM = RunOptions.defaults().withInProcess(true);
    private static final RunOptions FIREFOX = CHROMIUM.withModel(ProcessModel.FIREFOX);
    private static final String WORLD = """
            web:
              https://a.test/: <button onclick="window.popup = window.open(self.target)">Open</button>
              https://addons.mozilla.org/: <p>Add-ons
              https://www.mozilla.org/: <p>Mozilla
            disk:
              file:///home/a.html: <script src="a.js"></script><iframe name="b" src="b%20c.html"></iframe>
              file:///home/a.js: "console.log('origin: ' + origin)"
              file:///home/b c.html: <p>Beside
            extensions:
              - id: notes
                web_accessible_resources: open/*
                files:
                  options.html: <script>console.log('inline')</script><script src="options.js"></script>
                  options.js: "chrome.tabs.query({}).then(tabs => console.log(`${chrome.runtime.id} sees: ${tabs.map(tab => tab.url)}`))"
                  open/frame.html: <script src="frame.js"></script>
                  open/frame.js: "localStorage.seen = 1; parent.postMessage(typeof chrome, '*')"
              - id: other
                files: {page.html: <p>Other}
            steps:
            """;

    private static RunReport play(RunOptions options, String steps) {
        String scheme = options.model() == ProcessModel.FIREFOX ? "moz-extension:" : "chrome-extension:";
        RunReport report = Simulator.play(Scenario.parse(WORLD + steps.replace("EXT:", scheme), "test"), options);
        assertThat(report.steps()).flatMap(StepReport::expectations).allMatch(ExpectationResult::held);
        return report;
    }

    private static List<String> locks(RunReport report) {
        return report.processes().stream()
                .filter(process -> process.exit().isEmpty())
                .flatMap(process -> process.lock().stream())
                .toList();
    }

    @Test
    void firefoxHasOneProcessOfEachPrivilegedType() {
        RunReport report = play(FIREFOX, """
                - open: file:///home/a.html
                - {open: "file:///home/", container: work, expect: {text: [Index of /home/, b c.html]}}
                - open: moz-extension://notes/options.html
                - open: moz-extension://other/page.html
                - open: https://addons.mozilla.org/
                - eval: navigator.mozAddonManager.getAddonByID('notes').then(found => console.log(found.type))
                  expect: {console: extension}
                - open: https://www.mozilla.org/
                - {open: "about:home", expect: {text: [Top sites, "https://www.mozilla.org"]}}
                - {open: "about:privatebrowsing", private: true, expect: {text: You are in a private window}}
                - {open: "about:processes", expect: {text: [prealloc, socket, "tab 7: about:home"]}}
                """);

        assertThat(locks(report))
                .containsExactlyInAnyOrder(
                        "file",
                        "extension",
                        "privilegedmozilla",
                        "webIsolated=https://mozilla.org",
                        "privilegedabout",
                        "parent");
        assertThat(report.processes())
                .filteredOn(process -> process.json().containsKey("host"))
                .map(ProcessReport::lock)
                .map(Object::toString)
                .containsExactly("Optional[parent]");
        assertThat(report.processes())
                .filteredOn(process ->
                        process.type().equals("renderer") && process.lock().isEmpty())
                .hasSize(3);
        assertThat(report.events())
                .filteredOn(event -> event.name().equals("ProcessSelection")
                        && "new".equals(event.data().get("source")))
                .map(event -> event.data().string("site"))
                .containsExactly("file", "extension", "parent");
    }

    @Test
    void chromiumLocksFilesEachExtensionAndItsOwnPage() {
        RunReport report = play(CHROMIUM, """
                - open: file:///home/a.html
                - open: chrome-extension://notes/options.html
                - open: chrome-extension://notes/options.html
                - open: chrome-extension://other/page.html
                - {open: "https://a.test/", private: true}
                - open: chrome://process-internals
                  expect: {text: [spare, "tab 1: file:///home/a.html"], noText: "tab 5"}
                """);

        assertThat(locks(report))
                .containsExactlyInAnyOrder(
                        "file://",
                        "chrome-extension://notes",
                        "chrome-extension://other",
                        "https://a.test (incognito)",
                        "chrome://process-internals");
    }

    @ParameterizedTest
    @EnumSource(names = {"CHROMIUM", "FIREFOX", "SINGLE_PROCESS"})
    void aFilePageRunsItsNeighboursAndReadsNothing(ProcessModel model, @TempDir Path folder) throws IOException {
        Path real = Files.writeString(folder.resolve("real.txt"), "on the real disk");
        play(CHROMIUM.withModel(model), """
                - {open: "file:///home/a.html", expect: {console: "origin: null", sameProcess: [_top, b]}}
                - eval: try { b.document } catch (error) { console.log(error.name) }
                  expect: {console: SecurityError}
                - eval: fetch('a.js').catch(error => console.log(error.name))
                  expect: {console: TypeError, findings: blocked}
                - eval: location = '%1$s'
                  expect: {errorPage: "%1$s"}
                - navigate: https://a.test/
                - eval: |
                    const script = Object.assign(document.createElement('script'), {src: 'file:///home/a.js'});
                    script.onerror = () => console.log('refused');
                    document.body.append(script);
                    location = 'file:///home/a.html';
                  expect: {console: refused, url: "https://a.test/"}
                """.formatted(real.toUri()));
    }

    @ParameterizedTest
    @CsvSource({"CHROMIUM, 1", "FIREFOX, undefined"})
    void aProfileKeepsTheStorageOfFiles(ProcessModel model, String seenByNeighbour, @TempDir Path profile) {
        RunOptions options = CHROMIUM.withModel(model).withProfile(profile);
        play(options, "- open: file:///home/a.html\n- eval: localStorage.x = 1");
        play(options, """
                - {eval: console.log(localStorage.x), expect: {console: "1"}}
                - {eval: console.log(localStorage.x), frame: b, expect: {console: "%s"}}
                """.formatted(seenByNeighbour));
    }

    @ParameterizedTest
    @CsvSource({"CHROMIUM, differentProcesses, object", "FIREFOX, sameProcess, undefined"})
    void aWebPageGetsOnlyWhatAnExtensionOffers(ProcessModel model, String placement, String api) {
        RunReport report = play(CHROMIUM.withModel(model), """
                - {open: "EXT://notes/options.html", private: true, expect: {errorPage: "EXT://notes/options.html"}}
                - {open: "EXT://notes/options.html", expect: {console: "notes sees: EXT://notes/options.html"}}
                - open: https://a.test/
                - eval: |
                    onmessage = ({data, origin}) => console.log(`${origin}: ${data}`);
                    document.body.insertAdjacentHTML('beforeend', '<iframe name="f" src="EXT://notes/open/frame.html"></iframe>');
                  expect: {console: "EXT://notes: %s", %s: [_top, f]}
                - eval: fetch('EXT://notes/options.js').catch(error => console.log(error.name))
                  expect: {console: TypeError, findings: blocked}
                - eval: self.target = 'EXT://notes/open/frame.html'
                - click: button
                - {eval: console.log(popup.closed), expect: {console: "true"}}
                - {eval: "location = 'EXT://notes/options.html'", expect: {errorPage: "EXT://notes/options.html"}}
                """.formatted(api, placement));

        assertThat(report.steps().get(1).console())
                .noneMatch(line -> line.text().equals("inline"));
    }

    @ParameterizedTest
    @CsvSource({"CHROMIUM, chrome://process-internals", "FIREFOX, about:processes"})
    void theBrowsersOwnPageLoadsNoWebContentAndEndsProcesses(ProcessModel model, String page) {
        RunReport report = play(CHROMIUM.withModel(model), """
                - open: https://a.test/
                - {eval: "location = '%1$s'", expect: {url: "https://a.test/", findings: blocked}}
                - open: %1$s
                - eval: |
                    document.body.insertAdjacentHTML('beforeend', '<iframe src="https://a.test/"></iframe><img src="https://a.test/">');
                    fetch('https://a.test/').catch(error => console.log(error.name));
                  expect: {console: TypeError, requests: []}
                - {click: "#R1 button", expect: {noText: "tab 1"}}
                - {wait: 0, tab: 1, expect: {frameTree: crashed}}
                - {eval: "location = 'https://a.test/'", expect: {url: "https://a.test/"}}
                - {back: , expect: {text: "tab 2: %1$s"}}
                - navigate: about:blank
                - {eval: console.log(typeof processInternals), expect: {console: undefined}}
                """.formatted(page));

        assertThat(locks(report)).doesNotContain("parent", page);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            FIREFOX,         https://a.test/,                    file:///home/a.js,           killed
            FIREFOX,         https://www.mozilla.org/,           https://addons.mozilla.org/, killed
            FIREFOX,         file:///home/a.html,                moz-extension://notes/,      killed
            FIREFOX,         moz-extension://other/page.html,    about:home,                  killed
            FIREFOX,         about:home,                         about:processes,             killed
            FIREFOX,         file:///home/a.html,                file:///home/a.js,           succeeded
            CHROMIUM,        https://addons.mozilla.org/,        https://addons.mozilla.org/, killed
            CHROMIUM,        chrome-extension://other/page.html, chrome://process-internals,  killed
            PROCESS_PER_TAB, https://a.test/,                    chrome://process-internals,  killed
            """)
    void aPrivilegedInterfaceIsRefusedToEveryOtherType(ProcessModel model, String page, String victim, String result) {
        RunReport report = play(
                CHROMIUM.withModel(model),
                "- open: %s\n- {compromise: bind-privileged, victim: \"%s\"}".formatted(page, victim));

        assertThat(report.events())
                .filteredOn(event -> event.name().equals("AttackOutcome"))
                .map(event -> event.data().string("result"))
                .containsExactly(result);
    }

    @Test
    void aKillTakesAllExtensionsInFirefoxAndOneInChromium() {
        String steps = """
                - open: EXT://notes/options.html
                - open: EXT://other/page.html
                - kill
                - {wait: 0, tab: 1, expect: {%s}}
                - {reload: , tab: 1, expect: {url: "EXT://notes/options.html"}}
                """;
        play(FIREFOX, steps.formatted("frameTree: crashed"));
        play(CHROMIUM, steps.formatted("url: \"EXT://notes/options.html\""));
    }

    @ParameterizedTest
    @CsvSource({"/home/a.html", "file:///home/", "file://server/a.html", "file:///a?b"})
    void theDiskHoldsOnlyFiles(String key) {
        assertThatThrownBy(() -> Scenario.parse("steps: [back]\ndisk: {\"%s\": x}".formatted(key), "test"))
                .hasMessageContaining("is not the URL of one file");
    }

    @Test
    void aFileHasALimit() {
        assertThatThrownBy(() -> Scenario.of("large").with("disk", Map.of("file:///a.txt", "x".repeat(4_000_001))))
                .hasMessageContaining("longer than the limit of 4000000");
    }
}
