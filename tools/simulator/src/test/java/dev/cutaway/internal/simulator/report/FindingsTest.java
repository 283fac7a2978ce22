package dev.cutaway.internal.simulator.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.Finding;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FindingsTest {
    @Test
    void aFindingIsGivenOnceAndSaysIfCodeWasSkippedBeforeIt() {
        Event skipped = Event.of(2, 0, "R1", "warning", "not-simulated");
        StepReport step = StepReport.of(Step.of(Verb.RELOAD));

        List<Finding> findings = Findings.of(List.of(
                step.withEvents(List.of(blocked(1, "a.test forbids framing"), skipped)),
                step.withEvents(List.of(blocked(3, "a.test forbids framing"), blocked(4, "b.test forbids framing")))));

        assertThat(findings)
                .extracting(finding -> List.of(finding.step(), finding.cause(), finding.afterSkippedCode()))
                .containsExactly(
                        List.of(1, "a.test forbids framing", false), List.of(2, "b.test forbids framing", true));
    }

    private static Event blocked(long id, String why) {
        return Event.of(id, 0, "B", "decision", "ResponseFate")
                .withWhy(why)
                .withData(Map.of(
                        "finding",
                        Map.of(
                                "kind",
                                "blocked",
                                "level",
                                "problem",
                                "symptom",
                                "The frame is empty",
                                "fix",
                                "Allow it")));
    }
}
