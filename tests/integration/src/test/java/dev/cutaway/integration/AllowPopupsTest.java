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

class AllowPopupsTest {
    private static final RunOptions BLOCKER_ON = RunOptions.defaults().withInProcess(true);
    private static final RunOptions BLOCKER_OFF = BLOCKER_ON.withAllowPopups(true);

    @Test
    void windowsOpenWithoutAGesture() {
        String page = "<script>open(); open()</script>";

        assertThat(open(page, BLOCKER_ON).tabs()).hasSize(1);
        assertThat(open(page, BLOCKER_OFF).tabs()).hasSize(3);
    }

    @Test
    void aSandboxStillForbidsThem() {
        assertThat(open("<iframe sandbox=allow-scripts srcdoc='<script>open()</script>'></iframe>", BLOCKER_OFF)
                        .tabs())
                .hasSize(1);
    }

    @Test
    void aFloodEndsAtTwoHundredTabs() {
        StepReport flood = open("<script>for (let i = 0; i < 1000; i++) open()</script>", BLOCKER_OFF);

        assertThat(flood.tabs()).hasSize(200);
        assertThat(flood.warnings()).anyMatch(warning -> warning.text().contains("200 tabs"));
    }

    private static StepReport open(String page, RunOptions options) {
        try (Run run =
                Simulator.start(Scenario.of("popups").withResource(Resource.of("https://a.test/", page)), options)) {
            return run.play(Step.of(Verb.OPEN, "https://a.test/"));
        }
    }
}
