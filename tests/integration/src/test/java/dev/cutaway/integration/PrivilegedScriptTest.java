package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Finding;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.formats.Warning;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What no real browser can be asked: confinement, limits, findings and lies. The rules are in {@code conformance/privileged}. */
class PrivilegedScriptTest {
    private static final RunOptions OPTIONS = RunOptions.defaults().withInProcess(true);
    private static final String ACTORS = """
            system_modules:
              Probe.sys.mjs: |
                export class ProbeChild extends JSWindowActorChild {
                  receiveMessage({data}) {
                    const box = Cu.Sandbox(Services.scriptSecurityManager.getSystemPrincipal());
                    box.window = this.contentWindow;
                    return Cu.evalInSandbox(data, box);
                  }
                  handleEvent({type}) { this.sendAsyncMessage(type); }
                }
              Parent.sys.mjs: |
                export class ProbeParent extends JSWindowActorParent {
                  receiveMessage({name}) { console.log(name); }
                  didDestroy() { console.log("destroyed"); }
                }
            web:
              https://a.test/: <script>var secret = 1; onunload = () => {}</script>
              https://b.test/: <p>b
            steps:
              - privileged: |
                  ChromeUtils.registerWindowActor("Probe", {
                    parent: {esModuleURI: "resource://scenario/Parent.sys.mjs"},
                    child: {esModuleURI: "resource://scenario/Probe.sys.mjs", events: {pagehide: {}, Custom: {}}},
                    matches: ["https://a.test/*"]});
                  var ask = code => gBrowser.selectedBrowser.browsingContext.currentWindowGlobal.getActor("Probe")
                    .sendQuery("run", code).then(console.log, error => console.log(error.name));
              - open: https://a.test/
            """;

    @Test
    void aScenarioWithoutPrivilegedScriptStartsNoEngineInTheBrowser() {
        RunReport report = Simulator.play(Scenario.ofFrameTree("a"), OPTIONS);

        assertThat(report.processes()).extracting(ProcessReport::type).doesNotContain("parent-script");
    }

    @Test
    void whatAChildSendsAsItUnloadsArrivesBeforeItsEnd() {
        assertThat(console(play(ACTORS + "  - navigate: https://b.test/", OPTIONS.withSeed(3))))
                .containsExactly("pagehide", "destroyed");
    }

    @Test
    void aRendererThatSpeaksAsAnActorThatItCannotHaveIsKilled() {
        RunReport report = play(ACTORS + "  - open: https://b.test/\n  - compromise: fake-actor", OPTIONS);

        assertThat(console(report)).isEmpty();
        assertThat(last(report).events().stream().flatMap(event -> event.why().stream()))
                .anyMatch(why -> why.contains(
                        "spoke as the actor Probe, which https://b.test/ cannot have, so the browser kills it"));
    }

    @Test
    void silentRefusalsBecomeFindings() {
        RunReport report = play(ACTORS + """
                  - eval: dispatchEvent(new Event("Custom"))
                  - privileged: ask("window.wrappedJSObject.mine = {}; window.secret")
                  - eval: try { mine.x } catch {}
                """, OPTIONS);

        assertThat(report.findings())
                .extracting(Finding::kind)
                .containsExactlyInAnyOrder("actor-event-untrusted", "xray-hidden", "wrapper-denied");
    }

    @Test
    void aPageFindsNoWayFromWhatItIsHandedToThePrivilegedRealm() {
        RunReport report = play(ACTORS + """
                  - privileged: |
                      ask(`const page = window.wrappedJSObject;
                        page.held = [];
                        page.hold = Cu.exportFunction(callback => callback({}, () => {}), window);
                        window.onclick = window.document.body.onkeyup = () => ({});
                        window.dispatchEvent(new window.CustomEvent("x", {detail: {}}));
                        try { page.eval("thrower => thrower()")(() => { throw {}; }); } catch {}
                        page.copy = Cu.cloneInto({f() { return {}; }, error: new Error("e")}, window, {cloneFunctions: true}); 0`)
                  - eval: |
                      const found = [held, hold, onclick, document.body.onkeyup, copy, copy.f, copy.f(), copy.error];
                      hold((...all) => found.push(...all));
                      console.log(found.map(each => {
                        try { return each.constructor.constructor === Function ? "own" : "LEAK"; } catch { return "denied"; }
                      }).join());
                """, OPTIONS);

        assertThat(console(report)).containsExactly("denied,own,denied,denied,own,own,denied,own,denied,denied");
    }

    @Test
    void noPathLeadsToTheUsersFiles(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("own.txt"), "mine");
        RunReport report = Simulator.play(
                Scenario.of("Confined").withStep(Step.of(Verb.PRIVILEGED, """
                const own = "%s";
                Promise.allSettled([
                  IOUtils.readUTF8(own), IOUtils.readUTF8("/profile/../.." + own), IOUtils.copy(own, "/profile/copy"),
                  IOUtils.writeUTF8(own, "changed"), IOUtils.remove(own), IOUtils.getChildren("/"), IOUtils.exists("/elsewhere"),
                  IOUtils.writeUTF8("/profile/a", "", {tmpPath: "/elsewhere"})
                ]).then(all => console.log(all.map(each => each.reason?.name ?? "ok").slice(5).join(),
                  all.slice(0, 3).every(each => each.reason), typeof Java, typeof Polyglot))
                """.formatted(
                                own.toString().replace('\\', '/')))),
                OPTIONS);

        assertThat(console(report))
                .containsExactly("NotAllowedError,NotAllowedError,NotAllowedError true undefined undefined");
        assertThat(own).hasContent("mine");
        assertThat(report.findings()).extracting(Finding::kind).contains("path-outside-run");
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileWhole() {
        RunReport report = play("""
                steps:
                  - privileged: |
                      (async () => {
                        const fail = error => console.log(error.name);
                        await IOUtils.writeUTF8("/profile/a", "old");
                        await IOUtils.write("/profile/a", new Uint8Array(16 << 20), {tmpPath: "/profile/a.tmp"}).catch(fail);
                        await IOUtils.setPermissions("/profile/a", 0o400);
                        await IOUtils.writeUTF8("/profile/a", "new").catch(fail);
                        console.log(await IOUtils.readUTF8("/profile/a"), await IOUtils.getChildren("/profile"));
                      })()
                """, OPTIONS);

        assertThat(console(report)).containsExactly("OperationError", "NotAllowedError", "old /profile/a");
        assertThat(last(report).warnings()).extracting(Warning::kind).containsExactly("limit");
    }

    @Test
    void aProfileKeepsItsDirectoryAndNotTheTemporaryOne(@TempDir Path profile) {
        RunOptions options = OPTIONS.withProfile(profile);
        RunReport first = play("""
                steps:
                  - privileged: |
                      for (const at of ["/tmp/a", "/profile/a"]) {
                        IOUtils.writeUTF8(at, "");
                        IOUtils.setPermissions(at, 0o400);
                      }
                """, options);

        assertThat(last(first).warnings())
                .extracting(Warning::text)
                .containsExactly("the profile keeps /profile/a, but its permissions last only for this run");

        assertThat(console(play(
                        "steps:\n  - privileged: Promise.all(['/profile/a', '/tmp/a'].map(IOUtils.exists)).then(console.log)",
                        options)))
                .containsExactly("true,false");
    }

    @Test
    void whatOnlyARealBrowserDoesIsSaidAloud() {
        RunReport report = play(
                """
                extensions:
                  - id: notes
                    content_scripts: [{matches: ["https://b.test/*"], js: [a.js]}]
                    files: {a.js: 'window.wrappedJSObject.a = cloneInto({}, window); fetch("/").catch(() => {})'}
                """
                        + ACTORS.replace(
                                "https://b.test/: <p>b",
                                "https://b.test/: {headers: {Content-Security-Policy: connect-src 'none'}}")
                        + """
                  - privileged: |
                      Services.obs.addObserver(() => {}, "http-on-modify-request");
                      Services.obs.addObserver(() => {}, "my-own-topic");
                      ask({principal: Services.scriptSecurityManager.getSystemPrincipal()});
                  - eval: location = "javascript:'new'"
                  - open: https://b.test/
                """,
                OPTIONS);

        assertThat(report.steps().stream().flatMap(step -> step.warnings().stream()))
                .extracting(warning -> warning.text().replaceFirst(".* uses ", ""))
                .containsExactly(
                        "Firefox's own notification http-on-modify-request",
                        "a principal in an actor's message",
                        "content scripts and actors in a document that a javascript: URL makes",
                        "Chromium's isolated world, which lacks Firefox's wrappedJSObject",
                        "Chromium's isolated world, which lacks Firefox's cloneInto",
                        "a content script's exemption from its page's Content Security Policy");
    }

    @Test
    void noContentScriptRunsWhereAddOnsAreManaged() {
        RunReport report = play("""
                extensions:
                  - id: notes
                    content_scripts: [{matches: [<all_urls>], js: [a.js], run_at: document_start}]
                    files: {a.js: console.log(location.host)}
                web: {"https://addons.mozilla.org/": "<script>location = 'https://a.test/'</script>", "https://a.test/": <p>a}
                steps:
                  - open: https://addons.mozilla.org/
                """, OPTIONS.withModel(ProcessModel.FIREFOX));

        assertThat(console(report)).containsExactly("a.test");
    }

    @Test
    void theEndOfTheParentsEngineRejectsAChildsQuery() {
        RunReport report = play("""
                system_modules:
                  Ask.sys.mjs: |
                    export class AskChild extends JSWindowActorChild {
                      handleEvent() { this.sendQuery("never").catch(error => console.log(error.name)); }
                    }
                    export class AskParent extends JSWindowActorParent {
                      receiveMessage() { return new Promise(() => {}); }
                    }
                web: {"https://a.test/": <p>a}
                steps:
                  - privileged: |
                      const esModuleURI = "resource://scenario/Ask.sys.mjs";
                      ChromeUtils.registerWindowActor("Ask", {parent: {esModuleURI}, child: {esModuleURI, events: {DOMContentLoaded: {}}}});
                  - open: https://a.test/
                  - kill: J
                """, OPTIONS);

        assertThat(console(report)).containsExactly("AbortError");
    }

    @Test
    void anEndlessLoopOverTheDiskComesToRest() {
        RunReport report = play("""
                steps:
                  - privileged: |
                      (async () => {
                        await IOUtils.write("/tmp/a", new Uint8Array(15 << 20), {flush: true});
                        for (;;) await IOUtils.read("/tmp/a", {maxBytes: 1}).catch(() => {});
                      })()
                """, OPTIONS);

        assertThat(last(report).warnings())
                .singleElement()
                .extracting(Warning::text)
                .asString()
                .contains("settle no more");
    }

    @Test
    void aModuleNeedsAPlainName() {
        assertThatThrownBy(() -> Scenario.parse("system_modules: {../a.sys.mjs: ''}\nsteps: []", "test"))
                .hasMessageContaining("is not a module's name");
    }

    private static RunReport play(String text, RunOptions options) {
        return Simulator.play(Scenario.parse(text, "test"), options);
    }

    private static StepReport last(RunReport report) {
        return report.steps().get(report.steps().size() - 1);
    }

    private static List<String> console(RunReport report) {
        return last(report).console().stream().map(ConsoleLine::text).toList();
    }
}
