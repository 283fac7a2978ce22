package dev.cutaway.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RunReportTest {
    private final StepReport step = StepReport.of(Step.of(Verb.CLICK, "#buy").withNote("Buy it"));

    @Test
    void whatIsWrittenIsReadBack() throws IOException {
        Event decision = Event.of(17, 0, "B", "decision", "ProcessSelection")
                .withCause(12)
                .withData(Map.of("sites", List.of(1, 2.5, Optional.empty())))
                .withWhy("because");
        FrameReport frame =
                FrameReport.of("https://a.test/", FrameReport.State.OK).withProcess("R1");
        RunReport report = RunReport.of("Title")
                .withSteps(List.of(step.withEvents(List.of(decision)).withTabs(List.of(TabReport.of(1, 0, 2, frame)))));

        RunReport copy = RunReport.parse(written(report));

        assertThat(copy).isEqualTo(report);
        assertThat(copy.events().get(0).data()).hasToString("{\"sites\":[1,2.5,null]}");
        assertThat(copy.steps().get(0).note()).contains("Buy it");
        assertThat(copy.steps().get(0).tabs().get(0).historyLength()).isEqualTo(2);
    }

    @Test
    void fieldsOfALaterVersionSurviveAChange() {
        RunReport later =
                RunReport.parse("{\"format\":1,\"mood\":[\"calm\"],\"steps\":[{\"weather\":{\"sun\":true}}]}");

        RunReport changed = later.withSteps(List.of(later.steps().get(0).withNote("x")));

        assertThat(changed.json())
                .hasToString(
                        "{\"format\":1,\"mood\":[\"calm\"],\"steps\":[{\"weather\":{\"sun\":true},\"note\":\"x\"}]}");
    }

    @Test
    void aPagesTextIsKeptExactlyAndCannotDriveATerminal() throws IOException {
        String text = "\u001b[2J \u009b2J \ud800 é";

        String json = written(RunReport.of(text));

        assertThat(json).contains("\\u001B[2J \\u009B2J \\uD800 é");
        assertThat(RunReport.parse(json).title()).isEqualTo(text);
    }

    @Test
    void aRunPassesOnlyIfItEndedAndAllItsStepsDid() {
        RunReport report = RunReport.of("x").withSteps(List.of(step));
        StepReport unmet = step.withExpectations(List.of(ExpectationResult.of("processes", false, "2", "1")));

        assertThat(report.passed()).isTrue();
        assertThat(report.withStopped("interrupted").passed()).isFalse();
        assertThat(report.withSteps(List.of(step, unmet)).passed()).isFalse();
        assertThat(report.withSteps(List.of(step.withError("no such tab"))).passed())
                .isFalse();
    }

    @Test
    void aDamagedReportIsRefusedWhenItIsRead() {
        assertThatThrownBy(() -> RunReport.parse("{\"format\":1,\"steps\":[{\"events\":[{\"id\":\"x\"}]}]}"))
                .hasMessage("report: cannot be read as a run report: the field `id` must be a whole number");
        assertThatThrownBy(() -> RunReport.parse("{\"format\":2}")).hasMessageEndingWith("needs a newer Cutaway");
        assertThatThrownBy(() -> RunReport.parse("{\"format\":1,\n\"steps\":["))
                .hasMessageStartingWith("report:2: not valid JSON");
    }

    private static String written(RunReport report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writeTo(out);
        return out.toString(UTF_8);
    }
}
