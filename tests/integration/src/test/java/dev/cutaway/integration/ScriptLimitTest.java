package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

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
        assertGivenUpOn("const step = () => {}; while (true) step()");
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_19, disabledReason = "later JVMs cannot stop a thread")
    void aBuiltInThatHeedsNoInterruptIsGivenUpOnToo() {
        assertGivenUpOn("7n ** 200000000n");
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
