package dev.cutaway.internal.recorder.chromium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Dialog;
import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.Request;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.recorder.devtools.BrowserFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChromiumRecorderTest {
    @Test
    void aClickAndAKillReachAFrameInAnotherProcess() {
        Path program = BrowserFinder.find().orElseGet(() -> abort("no Chrome or Chromium is installed"));
        Scenario scenario = Scenario.parse("""
                web:
                  https://a.test/:
                    headers: {Set-Cookie: id=1}
                    body: <h1>Shop</h1><iframe name="ad" src="/ad"></iframe><iframe src="https://unlisted.test/"></iframe>
                  https://a.test/ad: {redirect: "https://b.test/"}
                  https://b.test/: |
                    <button onclick="console.log('ad: one\\ntwo ' + confirm())">Buy</button>
                steps:
                  - open: https://a.test/
                  - {click: button, frame: ad, dialog: dismiss}
                  - {kill: null, frame: ad}
                """, "test");

        List<StepReport> steps =
                new ChromiumRecorder(program).record(scenario, 1).steps();

        assertThat(steps.get(0).requests())
                .containsExactly(
                        Request.of("GET", "https://a.test/"),
                        Request.of("GET", "https://a.test/ad").withCookie("id=1"),
                        Request.of("GET", "https://b.test/"));
        assertThat(iframes(steps.get(0)))
                .map(frame -> frame.process().orElseThrow() + " " + frame.state() + " " + frame.url())
                .containsExactly("P2 ok https://b.test/", "P3 error https://unlisted.test/");
        assertThat(steps.get(1).dialogs()).containsExactly(Dialog.of("confirm"));
        assertThat(steps.get(1).console()).containsExactly(ConsoleLine.of("ad: one\ntwo false"));
        assertThat(iframes(steps.get(2)))
                .map(FrameReport::state)
                .containsExactly(FrameReport.State.CRASHED, FrameReport.State.ERROR);
    }

    @Test
    void itHearsWhatPagesAndEvalStepsThrow() {
        Path program = BrowserFinder.find().orElseGet(() -> abort("no Chrome or Chromium is installed"));
        Scenario scenario = Scenario.parse("""
                web: {"https://a.test/": <script>throw 'page'</script>}
                steps: [{open: "https://a.test/"}, {eval: "1"}, {eval: throw 'step'}]
                """, "test");

        assertThat(new ChromiumRecorder(program)
                        .record(scenario, 1)
                        .exceptions()
                        .orElseThrow())
                .isEqualTo(Map.of(1, "Uncaught page", 3, "Uncaught step"));
    }

    @Test
    void whatOnlyCutawayCanDoIsRefusedBeforeABrowserStarts() {
        Scenario plain = Scenario.ofFrameTree("a(b)");
        ChromiumRecorder recorder = new ChromiumRecorder(Path.of("never-started"));

        assertThat(recorder.obstacle(plain)).isEmpty();
        assertThat(recorder.obstacle(plain.withStep(Step.of(Verb.COMPROMISE, "read-memory"))))
                .contains("`compromise read-memory` cannot be played in a real browser");
        assertThat(recorder.obstacle(plain.withStep(Step.of(Verb.NAVIGATE, "cheap flights"))))
                .isPresent();
        assertThat(recorder.obstacle(plain.with("unsafe", "a.com"))).isPresent();
    }

    private static List<FrameReport> iframes(StepReport step) {
        return step.tabs().get(0).frame().children();
    }
}
