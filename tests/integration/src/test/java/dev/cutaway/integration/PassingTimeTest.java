package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.formats.Warning;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What no recording shows, because it takes minutes or never ends. */
class PassingTimeTest {
    /** Prints the milliseconds between the last two ticks before a moment. */
    private static final String METRONOME = """
            <button onclick="new AudioContext()">Play</button>
            <script>
              let last = 0, gap;
              setInterval(() => { gap = performance.now() - last; last = performance.now(); }, %d);
              setTimeout(() => console.log(Math.round(gap)), %d);
            </script>""";

    @ParameterizedTest
    @CsvSource({"100, 10000, 1000", "1000, 10000, 1000", "3000, 10000, 3000", "100, 190000, 60000"})
    void aHiddenTabWakesOnceASecondAndLaterOnceAMinute(int interval, int moment, String gap) {
        try (Run run = start(METRONOME.formatted(interval, moment), "Other")) {
            run.play(Step.of(Verb.OPEN, "https://a.test/"));
            run.play(Step.of(Verb.OPEN, "https://b.test/"));

            assertThat(consoleOfWait(run, moment)).containsExactly(gap);
        }
    }

    @Test
    void aTabThatMakesSoundIsNotSlowed() {
        try (Run run = start(METRONOME.formatted(100, 5000), "Other")) {
            run.play(Step.of(Verb.OPEN, "https://a.test/"));
            run.play(Step.of(Verb.CLICK, "button"));
            run.play(Step.of(Verb.OPEN, "https://b.test/"));

            assertThat(consoleOfWait(run, 5000)).containsExactly("100");
        }
    }

    @ParameterizedTest
    @CsvSource({"1, true", "1;url=https://b.test/, true", "2, false"})
    void aQuickRefreshLoopIsNotRest(String refresh, boolean restless) {
        String page = "<meta http-equiv=refresh content='%s'>";
        try (Run run = start(page.formatted(refresh), page.formatted("1;url=https://a.test/"))) {
            StepReport open = run.play(Step.of(Verb.OPEN, "https://a.test/"));

            assertThat(open.warnings()).map(Warning::kind).isEqualTo(restless ? List.of("no-rest") : List.of());
        }
    }

    private static List<String> consoleOfWait(Run run, int millis) {
        return run.play(Step.of(Verb.WAIT, Integer.toString(millis))).console().stream()
                .map(ConsoleLine::text)
                .toList();
    }

    private static Run start(String first, String second) {
        Scenario scenario = Scenario.of("time")
                .withResource(Resource.of("https://a.test/", first))
                .withResource(Resource.of("https://b.test/", second));
        return Simulator.start(scenario, RunOptions.defaults().withInProcess(true));
    }
}
