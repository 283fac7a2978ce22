package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class ScriptLimitTest {
    @Test
    void aScriptThatMightHaveEndedFailsItsStepAndIsNoHang() {
        assertGivenUpOn("const step = () => JSON.parse('1'); while (true) step()");
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_19, disabledReason = "later JVMs cannot stop a thread")
    void aBuiltInThatHeedsNoInterruptIsGivenUpOnToo() {
        assertGivenUpOn("7n ** 200000000n");
    }

    @Test
    void aLoopThatOnlyShowsTextIsAHang() {
        Scenario web = Scenario.of("A counter").withResource(Resource.of("https://a.test/", "<p>A"));
        RunOptions options = RunOptions.defaults().withInProcess(true).withScriptLimit(Duration.ofSeconds(5));
        String counter = "var i = 0, p = document.querySelector('p');";
        try (Run run = Simulator.start(web, options)) {
            run.play(Step.of(Verb.OPEN, "https://a.test/"));
            StepReport endedByItsWrite = run.play(Step.of(Verb.EVAL, counter + """
                    var go = true, script = document.head.appendChild(document.createElement('script'));
                    while (go) script.textContent = ++i < 1000 ? '' : 'go = false';
                    p.appendChild(document.createElement('iframe')).contentWindow.onpagehide = () => go = false;
                    for (go = true; go; ) if (++i == 3000) p.textContent = '';
                    console.log(i)"""));
            assertThat(endedByItsWrite.console()).extracting(ConsoleLine::text).containsExactly("3000");

            StepReport step = run.play(
                    Step.of(Verb.EVAL, counter + "while (true) { document.title = i++; p.textContent = `turn ${i}` }"));

            assertThat(step.error()).isEmpty();
            assertThat(step.warnings()).extracting(warning -> warning.kind()).contains("hang");
        }
    }

    private static void assertGivenUpOn(String script) {
        Scenario web = Scenario.of("A slow page").withResource(Resource.of("https://a.test/", "A"));
        RunOptions options = RunOptions.defaults().withInProcess(true).withScriptLimit(Duration.ofSeconds(1));
        try (Run run = Simulator.start(web, options)) {
            run.play(Step.of(Verb.OPEN, "https://a.test/"));

            StepReport step = run.play(Step.of(Verb.EVAL, script));

            assertThat(step.error().orElseThrow()).contains("R1/main", "for 1 s", "Cutaway's own", "--script-limit");
            assertThat(step.warnings()).isEmpty();
            assertThat(run.play(Step.of(Verb.OPEN, "https://a.test/")).error()).isEmpty();
        }
    }
}
