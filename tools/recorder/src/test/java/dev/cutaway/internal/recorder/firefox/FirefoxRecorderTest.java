package dev.cutaway.internal.recorder.firefox;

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
import dev.cutaway.internal.recorder.recording.Recording;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FirefoxRecorderTest {
    @Test
    void stepsReachAFrameInAnotherProcessAndWhatItDoesIsHeard() {
        Path program = BrowserFinder.findFirefox().orElseGet(() -> abort("no Firefox is installed"));
        Scenario scenario = Scenario.parse("""
                web:
                  https://a.test/:
                    <script>throw 'page'</script><p style="height:2000px"></p><iframe name="ad" src="https://b.test/"></iframe>
                  https://b.test/: |
                    <button onclick="console.log('ad: é\\ntwo ' + confirm())">Buy</button>
                steps:
                  - open: https://a.test/
                  - {click: button, frame: ad, dialog: dismiss}
                  - {eval: throw new Error('step'), frame: ad}
                  - {kill: null, frame: ad}
                """, "test");

        Recording recording = new FirefoxRecorder(program).record(scenario, 1);

        List<StepReport> steps = recording.steps();
        assertThat(recording.browser()).matches("Firefox \\d+\\..*");
        assertThat(steps.get(0).requests())
                .containsExactly(Request.of("GET", "https://a.test/"), Request.of("GET", "https://b.test/"));
        assertThat(iframe(steps.get(0)).process()).contains("P2");
        assertThat(steps.get(1).dialogs()).containsExactly(Dialog.of("confirm"));
        assertThat(steps.get(1).console()).containsExactly(ConsoleLine.of("ad: é\ntwo false"));
        assertThat(recording.exceptions().orElseThrow())
                .isEqualTo(Map.of(1, "Uncaught page", 3, "Uncaught Error: step"));
        assertThat(iframe(steps.get(3)).state()).isEqualTo(FrameReport.State.CRASHED);
    }

    @Test
    void whatFirefoxCannotPlayIsRefusedBeforeItStarts() {
        Scenario plain = Scenario.ofFrameTree("a(b)");
        FirefoxRecorder recorder = new FirefoxRecorder(Path.of("never-started"));

        assertThat(recorder.obstacle(plain)).isEmpty();
        assertThat(recorder.obstacle(plain.withStep(Step.of(Verb.KILL, "gpu"))))
                .contains("`kill gpu` cannot be played in Firefox");
        assertThat(recorder.obstacle(plain.withStep(Step.of(Verb.TYPE, "hello"))))
                .isPresent();
        assertThat(recorder.obstacle(plain.with("viewport", Map.of("width", 400, "height", 300))))
                .contains("`viewport` cannot be played in Firefox");
    }

    private static FrameReport iframe(StepReport step) {
        return step.tabs().get(0).frame().children().get(0);
    }

    @Test
    void privilegedScriptReachesNoRealFirefoxUnlessItIsAllowed() {
        Path program = Path.of("never-started");
        for (String text : List.of("steps: [privileged: '1']", "system_modules: {A.sys.mjs: ''}\nsteps: []")) {
            Scenario scenario = Scenario.parse(text, "test");

            assertThat(new FirefoxRecorder(program).obstacle(scenario).orElseThrow())
                    .contains("--allow-privileged");
            assertThat(new FirefoxRecorder(program, true).obstacle(scenario)).isEmpty();
        }
    }
}
