package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.formats.Warning;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a step ends, and what becomes of one that cannot be done. */
class StepsTest {
    @Test
    void aStepWaitsForASlowResponseButNotForASilentTimer() {
        RunReport report = play("""
        <script>
          setInterval(() => {}, 100);
          fetch('/slow').then(() => setTimeout(() => console.log('answered'), 600));
          setTimeout(() => console.log('late'), 9000);
        </script>""", "- wait: 6000");

        assertThat(report.steps()).extracting(StepsTest::console).containsExactly(List.of("answered"), List.of("late"));
        assertThat(report.steps().get(0).warnings()).isEmpty();
    }

    @Test
    void aPageThatNeverRestsEndsItsStepWithAWarning() {
        RunReport report = play("<script>setInterval(() => console.log('tick'), 500)</script>", "- wait: 10");

        assertThat(report.steps().get(0).warnings()).extracting(Warning::kind).containsExactly("no-rest");
        assertThat(console(report.steps().get(0))).hasSizeBetween(39, 40);
        assertThat(report.steps().get(1).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      - click: '#bye'               | nothing in https://a.test/ matches `#bye`; there is #buy
      - {reload: , tab: 2}          | tab 2 is not open; the open tabs are 1 (https://a.test/)
      - {eval: '1', frame: banner}  | tab 1 has no iframe named `banner`; its iframes are named ad
      - kill: R9                    | no process `R9` is running; the browser's children are N (network)
      """)
    void aStepThatCannotBeDoneSaysWhatThereIsAndEndsTheRun(String step, String error) {
        RunReport report = play("<button id=buy>Buy</button><iframe name=ad></iframe>", step, "- reload");

        assertThat(report.steps()).hasSize(2);
        assertThat(report.steps().get(1).error()).get().asString().contains(error);
        assertThat(report.steps().get(1).tabs()).hasSize(1);
    }

    @Test
    void eachExpectationIsReportedAndAFailedOneDoesNotEndTheRun() {
        RunReport report = play("Hello", """
        - eval: console.log('a'); console.log('b'); alert(); location.hash = 'x'
          expect: {url: "https://a.test#x", processes: 2, console: [b, a], events: [Dialog, DidFinishNavigation], dialogs: [alert]}""", "- reload");

        assertThat(report.steps().get(1).expectations())
                .extracting(result -> result.key() + " " + result.held())
                .containsExactly("url true", "processes false", "console false", "events true", "dialogs true");
        assertThat(report.steps()).hasSize(3);
        assertThat(report.passed()).isFalse();
    }

    @Test
    void stoppingARunKeepsWhatHappened() throws InterruptedException {
        try (Run run = Simulator.start(
                Scenario.of("An hour"),
                RunOptions.defaults().withInProcess(true).withRealTime(true))) {
            run.play(Step.of(Verb.OPEN, "about:blank"));
            Thread player = new Thread(() -> run.play(Step.of(Verb.WAIT, 3_600_000)));
            player.start();

            run.stop("Enough.");
            player.join();

            assertThat(run.report().stopped()).contains("Enough.");
            assertThat(run.report().steps().get(0).tabs()).hasSize(1);
            assertThat(run.play(Step.of(Verb.RELOAD)).error()).contains("Enough.");
        }
    }

    private static RunReport play(String page, String... laterSteps) {
        Scenario scenario = Scenario.parse(
                        "steps:\n- open: https://a.test/\n" + String.join("\n", laterSteps), "steps.yaml")
                .withResource(Resource.of("https://a.test/", page))
                .withResource(Resource.of("https://a.test/slow").withDelay(Duration.ofSeconds(3)));
        return Simulator.play(scenario, RunOptions.defaults().withInProcess(true));
    }

    private static List<String> console(StepReport step) {
        return step.console().stream().map(ConsoleLine::text).toList();
    }
}
