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
import org.junit.jupiter.api.Test;

class PollingPageTest {
    @Test
    void aConsoleLineEndsOnlyTheStepThatWaitsForIt() {
        Scenario polling = Scenario.of("polling")
                .withResource(Resource.of(
                        "https://a.test/",
                        "<script>let n = 0; setInterval(() => console.log('poll', ++n), 500)</script>"));
        try (Run run = Simulator.start(polling, RunOptions.defaults().withInProcess(true))) {
            StepReport early = run.playUntil(Step.of(Verb.OPEN, "https://a.test/"), "poll 3");

            assertThat(early.console()).hasSize(3);
            assertThat(early.warnings()).isEmpty();
            assertThat(run.play(Step.of(Verb.WAIT, 0)).console()).hasSizeGreaterThan(30);
        }
    }
}
