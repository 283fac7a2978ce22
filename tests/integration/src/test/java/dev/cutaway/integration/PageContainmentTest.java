package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Resource;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.StepResult;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page gets the web platform and nothing of the machine, however it asks. */
@CutawayTest
class PageContainmentTest {
    private static final String HOST_NAMES = """
            ['Java', 'Packages', 'java', 'javax', 'JavaImporter', 'Polyglot', 'Graal', 'Realm', 'Debug', 'load',
             'loadWithNewGlobal', 'read', 'readbuffer', 'readline', 'printErr', 'quit', 'exit', 'require', 'process',
             'arguments', '$ENV', '$EXEC'].filter(name => name in globalThis)""";

    @Test
    void noWindowFrameOrWorkerHasTheEnginesOwnGlobals(TestBrowser browser) {
        String report = "console.log(`found ${" + HOST_NAMES + ".length}`);";
        browser.serve("https://a.test/report.js", report);
        browser.serve("https://a.test/", """
                <script src="/report.js"></script>
                <iframe srcdoc="<script src=/report.js></script>"></iframe>
                <script>new Worker('/report.js')</script>
                """);

        browser.open("https://a.test/");

        assertThat(browser.lastStep().console()).containsExactly("found 0", "found 0", "found 0");
    }

    @Test
    void platformObjectsAndErrorsShowNothingOfJava(TestBrowser browser) {
        browser.serve("https://a.test/", """
                <body><script>
                  const errors = [() => document.body.appendChild(1), () => new Node(), () => new URL('')]
                    .map(fail => { try { fail(); } catch (error) { return error; } });
                  const objects = [window, document, document.body, document.body.childNodes, setTimeout, ...errors];
                  console.log(objects.some(object => ['getClass', 'class', 'hashCode'].some(name => name in object)));
                  console.log(errors.some(error => /java|cutaway|graal/i.test(error.message + error.stack)));
                </script>
                """);

        browser.open("https://a.test/");

        assertThat(browser.lastStep().console()).containsExactly("false", "false");
    }

    @Test
    void aPageCannotLoadALocalFile(TestBrowser browser, @TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.js"), "console.log('read')");
        browser.serve("https://a.test/", """
                <body><script type="module">
                  const url = "%s", path = new URL(url).pathname;
                  const element = () => new Promise((onload, onerror) =>
                    document.body.append(Object.assign(document.createElement('script'), {src: url, onload, onerror})));
                  const outcomes = await Promise.allSettled([import(url), import(path), fetch(url), element()]);
                  console.log('outcomes ' + outcomes.map(outcome => outcome.status));
                </script>
                """.formatted(secret.toUri()));

        browser.open("https://a.test/");

        assertThat(browser.lastStep().console())
                .contains("outcomes rejected,rejected,rejected,rejected")
                .doesNotContain("read");
    }

    @Test
    void aDownloadIsReportedAndNeverWrittenWhateverItsName(TestBrowser browser, @TempDir Path folder) {
        String name =
                "../".repeat(20) + folder.resolve("escaped.txt").toString().replace('\\', '/');
        browser.serve(Resource.of("https://a.test/file", "x")
                .withHeader("Content-Disposition", "attachment; filename=\"" + name + "\""));
        browser.serve("https://a.test/", "<a download='%s' href='data:,x'>Save</a>".formatted(name));
        Tab tab = browser.open("https://a.test/");

        assertThat(tab.click("a").report().downloads()).hasSize(1);
        assertThat(tab.navigate("https://a.test/file").report().downloads()).hasSize(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void timeZoneLocaleAndDateAreTheSimulationsOwn(TestBrowser browser) {
        browser.serve("https://a.test/", """
                <script>
                  const format = new Intl.DateTimeFormat(), {timeZone, locale} = format.resolvedOptions();
                  console.log(timeZone, locale, new Date().toISOString().slice(0, 13), format.format());
                </script>
                """);

        browser.open("https://a.test/");

        assertThat(browser.lastStep().console()).containsExactly("Etc/UTC en-US 2026-01-01T00 1/1/2026");
    }

    @Test
    void anotherOriginInTheSameProcessGivesUpNoneOfItsFunctions(TestBrowser browser) {
        browser.serve("https://x.a.test/", "<script>var secret = 1</script>");
        browser.serve("https://a.test/", "<iframe src='https://x.a.test/'></iframe>");
        Tab tab = browser.open("https://a.test/");

        StepResult tried = tab.eval("""
                const other = frames[0], getter = name => Object.getOwnPropertyDescriptor(window, name).get;
                for (const reach of [() => other.secret, () => other.constructor, () => other.location.href,
                    () => getter('document').call(other), () => setTimeout.call(other, 'secret'),
                    () => addEventListener.call(other, 'x', () => {}), () => Object.create(other).secret,
                    () => Object.defineProperty(other, 'x', {}), () => other.postMessage.constructor('return secret')(),
                    () => other.location.replace.constructor('return secret')()]) {
                  try { console.log('reached', reach()); } catch (error) { console.log(error instanceof Error); }
                }
                """);

        assertThat(tried.console()).hasSize(10).containsOnly("true");
    }
}
