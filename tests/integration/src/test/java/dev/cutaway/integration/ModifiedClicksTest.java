package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModifiedClicksTest {
    private static final String PAGE = """
            web:
              https://a.test/: |
                <a id="link" href="/next" target="inner" rel="opener">Next</a><iframe name="inner"></iframe>
                <a id="kept" href="/next" onclick="return false" onauxclick="return false">Kept</a>
                <form action="/next"><button>Send</button></form>
                <input type="checkbox" onauxclick="console.log(event.button, event.altKey, event.ctrlKey)"
                  onchange="console.log('changed')">
              https://a.test/next: <script>console.log(opener, document.visibilityState, document.referrer)</script>
            steps:
              - open: https://a.test/
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            modifiers: Control          | hidden
            modifiers: Meta             | hidden
            button: middle              | hidden
            modifiers: Shift            | visible
            modifiers: [Control, Shift] | visible
            """)
    void aLinkOpensInANewTabAndProcessWithoutAnOpener(String option, String visibility) {
        StepReport click = play("{click: '#link', " + option + "}");

        assertThat(click.tabs())
                .extracting(TabReport::frame)
                .extracting(frame -> frame.url() + " in " + frame.process().orElseThrow())
                .containsExactly("https://a.test/ in R1", "https://a.test/next in R2");
        assertThat(click.console())
                .extracting(ConsoleLine::text)
                .containsExactly("null " + visibility + " https://a.test/");
        assertThat(click.warnings()).isEmpty();
    }

    @Test
    void aCancelledClickAndTheRightButtonOpenNothing() {
        assertThat(play("{click: '#kept', button: middle}").tabs()).hasSize(1);
        assertThat(play("{click: '#link', button: right}").requests()).isEmpty();
    }

    @Test
    void theMiddleButtonActivatesNothingButALink() {
        assertThat(play("{click: input, button: middle, modifiers: Alt}").console())
                .extracting(ConsoleLine::text)
                .containsExactly("1 true false");
    }

    @Test
    void aFormStaysInItsTabAndSaysSo() {
        assertThat(play("{click: button, modifiers: Control}").warnings())
                .anyMatch(warning ->
                        warning.kind().equals("not-simulated") && warning.text().contains("new tab"));
    }

    private static StepReport play(String step) {
        return Simulator.play(
                        Scenario.parse(PAGE + "  - " + step, "page"),
                        RunOptions.defaults().withInProcess(true))
                .steps()
                .get(1);
    }
}
