package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.formats.Warning;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.testkit.AllowMishap;
import dev.cutaway.testkit.AllowNotSimulated;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Mishap;
import dev.cutaway.testkit.RealProcesses;
import dev.cutaway.testkit.StepResult;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@CutawayTest
@AllowMishap({Mishap.HANG, Mishap.CRASH})
class HangsAndFailuresTest {
    @Test
    void aBeforeUnloadHandlerThatHangsIsGivenUpOnAfterHalfASecond(TestBrowser browser) {
        browser.serve("https://a.test/", "<script>onbeforeunload = () => { while (true) {} }</script>");
        browser.serve("https://a.test/next", "Next");
        Tab tab = browser.open("https://a.test/");
        String hung = tab.process();

        StepResult left = tab.navigate("https://a.test/next");

        assertThat(timeOf("DidStartNavigation", left) - timeOf("Step", left)).isEqualTo(500);
        tab.assertUrl("https://a.test/next");
        assertThat(tab.process()).isNotEqualTo(hung);
    }

    @Test
    void anUnloadHandlerThatHangsHoldsNothingUpAndLosesItsProcess(TestBrowser browser) {
        browser.serve("https://a.test/", "<script>onunload = () => { while (true) {} }</script>");
        browser.serve("https://b.test/", "B");
        Tab tab = browser.open("https://a.test/");

        StepResult left = tab.navigate("https://b.test/");

        left.assertEventsInOrder("DidFinishNavigation", "DidStopLoading", "ProcessExited");
        assertThat(timeOf("ProcessExited", left) - timeOf("DidFinishNavigation", left))
                .isEqualTo(500);
    }

    @Test
    void anUnloadHandlerThatHangsInTheNextDocumentsProcessCostsThatProcess(TestBrowser browser) {
        browser.serve("https://a.test/", "<script>onunload = () => { while (true) {} }</script>");
        browser.serve("https://a.test/next", "Next");
        Tab tab = browser.open("https://a.test/");

        StepResult left = tab.navigate("https://a.test/next");

        assertThat(timeOf("RendererKilled", left) - timeOf("ReadyToCommitNavigation", left))
                .isEqualTo(500);
        tab.assertUrl("https://a.test/next");
    }

    @Test
    void aHungPageIsReportedAfterFifteenSecondsAndCanBeReloaded(TestBrowser browser) {
        browser.serve("https://a.test/", "<script>console.log('ran')</script>");
        Tab other = browser.open("https://a.test/");
        Tab tab = browser.open("https://a.test/");

        StepResult stuck = tab.eval("while (true) {}");

        assertThat(stuck.report().warnings()).extracting(Warning::kind).containsExactly("hang");
        assertThat(timeOf("hang", stuck) - timeOf("Step", stuck)).isEqualTo(15_000);
        other.eval("console.log('alive')").assertConsole("alive");
        tab.reload().assertConsole("ran");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (let i = 0; ; i++) console.log(`turn ${i}`)",
                "setTimeout(() => window.done = true); while (!window.done) {}",
                "const x = new XMLHttpRequest(); x.open('GET', '/'); x.send(); while (x.readyState !== 4) {}",
                "const image = new Image(); image.src = '/a.png'; while (!image.complete);",
                "(function again() { queueMicrotask(again) })()",
                "var go = true; document.body.setAttribute('onclick', 'while (go) {}'); document.body.click()",
                "document.body.id = 'box'; let i = 0; while (true) box.style.left = i++ + 'px'",
                "while (true) document.body.classList.toggle('on')",
                "for (let i = 0; ; i++) { document.body.setAttribute('data-n', i); document.body.className = i }",
                "setTimeout(Function('while (true) {}'))",
                "import('/spin.js')",
                "new Worker('/spin.js')"
            })
    void aPlainlyEndlessScriptIsAHang(String script, TestBrowser browser) {
        browser.serve("https://a.test/", "A");
        browser.serve("https://a.test/spin.js", "let done = false; while (!done) {}");

        StepResult stuck = browser.open("https://a.test/").eval(script);

        assertThat(stuck.report().warnings()).extracting(Warning::kind).containsExactly("hang");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "box.classList.toggle('a b')",
                "box.classList.add('')",
                "box.setAttribute('data- ', 1)",
                "box.style.length = 1",
                "computed.style.left = 1",
                "box.style.left = symbol"
            })
    void aWriteThatThrowsEndsItsLoop(String write, TestBrowser browser) {
        Tab tab = browser.serve("https://a.test/", "<p id=box>").open("https://a.test/");

        tab.eval("""
                'use strict';
                const computed = {style: getComputedStyle(box)}, symbol = Symbol();
                let n = 0;
                try { while (true) if (++n == 1000) %s } catch { console.log(n) }""".formatted(write)).assertConsole("1000");
    }

    @Test
    void aPageThatLogsWithoutEndHangsAtTheSameLineOnEveryMachine(TestBrowser browser) {
        browser.serve("https://a.test/", "A");

        StepResult stuck = browser.open("https://a.test/").eval("while (true) console.log('again')");

        assertThat(stuck.report().console()).hasSize(100);
    }

    @Test
    void aHungPageRunsNoMoreScriptAndIsLoadedAfreshOnTheWayBack(TestBrowser browser) {
        browser.serve("https://a.test/", "<script>console.log('ran')</script>");
        browser.serve("https://b.test/", "B");
        Tab tab = browser.open("https://a.test/");
        tab.eval("while (true) {}");

        assertThat(tab.eval("1").report().warnings()).extracting(Warning::kind).containsExactly("hang");
        tab.navigate("https://b.test/");
        tab.back().assertConsole("ran");
    }

    @Test
    void aPageThatHangsOnItsWayIntoTheCacheIsThrownOut(TestBrowser browser) {
        browser.serve("https://a.test/", "<script>console.log('ran'); onpagehide = () => { while (true) {} }</script>");
        browser.serve("https://b.test/", "B");
        Tab tab = browser.open("https://a.test/");

        tab.navigate("https://b.test/");

        tab.back().assertConsole("ran");
    }

    @Test
    @RealProcesses
    void aPageThatAllocatesWithoutEndCrashesItsOwnRendererAndOneThatDropsItsGarbageOnlyHangs(TestBrowser browser) {
        browser.serve("https://a.test/", "<iframe name=hoarder src=https://b.test/></iframe>");
        browser.serve("https://b.test/", "B");
        Tab tab = browser.open("https://a.test/");

        StepResult hoarded = tab.frame("hoarder").eval("const kept = []; while (true) kept.push(new Uint8Array(2e9))");

        assertThat(hoarded.report().warnings()).extracting(Warning::kind).containsExactly("crash");
        assertThat(hoarded.report().warnings().get(0).text()).contains("memory").doesNotContain("killed");
        assertThat(tab.frame("hoarder").isCrashed()).isTrue();
        tab.eval("console.log('alive')").assertConsole("alive");
        assertThat(tab.eval("while (true) window.last = {}").report().warnings())
                .extracting(Warning::kind)
                .containsExactly("hang");
    }

    @Test
    void aRestartedNetworkServiceStillHasTheCookies(TestBrowser browser) {
        browser.serve(Resource.of("https://a.test/", "A").withHeader("Set-Cookie", "user=ann"));
        browser.serve("https://a.test/data.txt", "fresh");
        Tab tab = browser.open("https://a.test/");

        browser.play(Step.of(Verb.KILL, "network"));

        tab.eval("fetch('/data.txt').then(r => r.text()).then(text => console.log(text, document.cookie))")
                .assertConsole("fresh user=ann");
    }

    @Test
    @CutawayTest(model = ProcessModel.SINGLE_PROCESS)
    @AllowNotSimulated
    void killingARendererInsideTheBrowserSaysWhatARealCrashWouldCost(TestBrowser browser) {
        browser.serve("https://a.test/", "A");

        StepResult killed = browser.open("https://a.test/").killProcess();

        assertThat(killed.report().warnings()).extracting(Warning::kind).containsExactly("not-simulated");
    }

    private static long timeOf(String event, StepResult step) {
        return step.report().events().stream()
                .filter(each -> each.name().equals(event))
                .findFirst()
                .orElseThrow()
                .time();
    }
}
