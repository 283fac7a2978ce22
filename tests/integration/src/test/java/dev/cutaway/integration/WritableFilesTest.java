package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.formats.Finding;
import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pickers and their permissions, which no recorder can answer. */
@CutawayTest
class WritableFilesTest {
    private static final String PAGE = """
            <button onclick="run(window.job)">Go</button>
            <script>
              const run = job => job().then(value => console.log(String(value)), error => console.log(error.name));
              const read = async handle => (await handle.getFile()).text();
              const save = async (handle, text) => { const w = await handle.createWritable(); await w.write(text); await w.close(); };
            </script>""";

    private static Tab open(TestBrowser browser) {
        browser.serve("https://a.test/", PAGE).serve("https://b.test/", PAGE);
        return browser.open("https://a.test/");
    }

    /** Runs the body of an async function in a click whose step has these options, and gives its result or its error's name. */
    private static String click(TestBrowser browser, String options, String body) {
        browser.play(Step.of(Verb.EVAL, "window.job = async () => {%s}".formatted(body)));
        return String.join(
                "|",
                browser.play(Step.parse("{click: button, %s}".formatted(options)))
                        .console());
    }

    private static String eval(TestBrowser browser, String body) {
        return String.join(
                "|",
                browser.play(Step.of(Verb.EVAL, "run(async () => {%s})".formatted(body)))
                        .console());
    }

    private static void pickNotes(TestBrowser browser, String permission) {
        assertThat(
                        click(
                                browser,
                                "pick: notes.txt, disk: {notes.txt: Old}, permission: " + permission,
                                "[window.file] = await showOpenFilePicker(); return [await read(file), await file.requestPermission({mode: 'readwrite'})]"))
                .startsWith("Old,");
    }

    @Test
    void aFileCannotBeReadOnceTheUserHasChangedIt(TestBrowser browser) {
        open(browser);
        pickNotes(browser, "allow");
        String stream = "return new Response(old.stream()).text()";
        assertThat(eval(browser, "window.old = await file.getFile(); " + stream))
                .isEqualTo("Old");

        assertThat(click(browser, "disk: {notes.txt: New}", "return old.text()"))
                .isEqualTo("NotReadableError");
        assertThat(eval(browser, "await old.stream().getReader().read()")).isEqualTo("NotReadableError");
        assertThat(eval(browser, "return read(file)")).isEqualTo("New");
    }

    @Test
    void aPickerNeedsAGestureAndAnAnswerThatFits(TestBrowser browser) {
        open(browser);
        assertThat(eval(browser, "await showOpenFilePicker()")).isEqualTo("SecurityError");
        for (String options : List.of(
                "note: none", "pick: gone.txt", "pick: [a, b], disk: {a: x, b: y}", "pick: d, disk: {d/f: x}")) {
            assertThat(click(browser, options, "await showOpenFilePicker()")).isEqualTo("AbortError");
        }
        assertThat(
                        click(
                                browser,
                                "pick: a",
                                "await showSaveFilePicker({excludeAcceptAllOption: true, types: [{accept: {'text/plain': '.txt'}}]})"))
                .isEqualTo("AbortError");
        assertThat(browser.findings()).map(Finding::kind).containsOnly("needs-user-activation", "picker-cancelled");
    }

    @Test
    void anOpenedFileIsWrittenOnlyWithTheUsersPermission(TestBrowser browser) {
        open(browser);
        pickNotes(browser, "dismiss");
        assertThat(click(browser, "permission: dismiss", "await save(file, 'New')"))
                .isEqualTo("NotAllowedError");
        browser.elapse(Duration.ofSeconds(5));
        assertThat(eval(browser, "await save(file, 'New')")).isEqualTo("SecurityError");
        assertThat(click(browser, "permission: allow", "await save(file, 'New'); return read(file)"))
                .isEqualTo("New");
    }

    @Test
    void aKillBeforeCloseLeavesTheFileAsItWasAndUnlocked(TestBrowser browser) {
        Tab tab = open(browser);
        pickNotes(browser, "allow");
        eval(browser, "await (await file.createWritable()).write('Half')");

        browser.play(Step.of(Verb.KILL));
        tab.reload();

        assertThat(click(browser, "pick: notes.txt", "return read((await showOpenFilePicker())[0])"))
                .isEqualTo("Old");
        assertThat(browser.findings()).map(Finding::kind).contains("file-not-saved");
    }

    @Test
    void aDirectoryHandleLeadsNowhereAboveItself(TestBrowser browser) {
        open(browser);
        assertThat(
                        click(
                                browser,
                                "pick: work, permission: allow, disk: {work/a.txt: A, secret.txt: S}",
                                "window.dir = await showDirectoryPicker({mode: 'readwrite'}); await dir.getFileHandle('b', {create: true}); return Array.fromAsync(dir.keys())"))
                .isEqualTo("a.txt,b");
        for (String name : List.of("..", "../secret.txt", "..\\\\secret.txt", "")) {
            assertThat(eval(browser, "await dir.getFileHandle('%s')".formatted(name)))
                    .isEqualTo("TypeError");
        }
        assertThat(eval(browser, "await (await (await dir.getFileHandle('b')).createWritable()).truncate(2 ** 40)"))
                .isEqualTo("QuotaExceededError");
    }

    @Test
    void aStoredHandleLosesItsPermissionWithTheOriginsLastTab(TestBrowser browser) {
        String store =
                "const db = await new Promise(done => { const r = indexedDB.open('d'); r.onupgradeneeded = () => r.result.createObjectStore('s'); r.onsuccess = () => done(r.result) });"
                        + "const store = db.transaction('s', 'readwrite').objectStore('s');";
        Tab tab = open(browser);
        pickNotes(browser, "allow");
        eval(browser, store + "store.put(file, 1)");
        tab.navigate("https://b.test/");
        browser.elapse(Duration.ofSeconds(5));
        tab.navigate("https://a.test/");

        assertThat(
                        eval(
                                browser,
                                store
                                        + "window.file = await new Promise(done => store.get(1).onsuccess = e => done(e.target.result)); return read(file)"))
                .isEqualTo("NotAllowedError");
        assertThat(click(browser, "permission: allow", "await file.requestPermission(); return read(file)"))
                .isEqualTo("Old");
    }

    @Test
    void anotherOriginsFrameGetsNoPickerAndNoHandle(TestBrowser browser) {
        Tab tab = open(browser);
        pickNotes(browser, "allow");
        tab.eval("document.body.insertAdjacentHTML('beforeend', '<iframe name=f src=https://b.test/></iframe>')");
        tab.frame("f").eval("onmessageerror = () => console.log('refused'); window.job = () => showOpenFilePicker()");

        assertThat(tab.eval("frames[0].postMessage(file, '*')").console()).containsExactly("refused");
        assertThat(browser.play(Step.parse("{click: button, frame: f, pick: notes.txt}"))
                        .console())
                .containsExactly("SecurityError");
    }

    @Test
    void aFileOfTheScenariosFolderIsCopiedAndNeverChanged(TestBrowser browser, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("mine.txt"), "Mine");
        Path file =
                Files.writeString(folder.resolve("s.yaml"), "steps: [{wait: 0, disk: {copy.txt: {file: mine.txt}}}]");
        open(browser);
        browser.play(Scenario.read(file).steps().get(0));

        assertThat(
                        click(
                                browser,
                                "pick: copy.txt, permission: allow",
                                "const [file] = await showOpenFilePicker(); await save(file, await read(file) + '!'); return read(file)"))
                .isEqualTo("Mine!");
        assertThat(folder.resolve("mine.txt")).hasContent("Mine");
        for (String path : List.of("../mine.txt", ".env")) {
            Files.writeString(file, "steps: [{wait: 0, disk: {copy.txt: {file: %s}}}]".formatted(path));
            assertThatThrownBy(() -> Scenario.read(file)).isInstanceOf(FormatException.class);
        }
    }
}
