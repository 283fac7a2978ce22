package dev.cutaway.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioDateTest {
    @ParameterizedTest
    @CsvSource({
        "2031-05-17, 2031-05-17T00:00:00Z",
        "2031-05-17 09:30, 2031-05-17T09:30:00Z",
        "2031-05-17T09:30:00+02:00, 2031-05-17T07:30:00Z",
        "2031-05-17t09:30:00.123456z, 2031-05-17T09:30:00.123Z"
    })
    void isReadAndWrittenBack(String written, Instant meant) {
        Scenario scenario = dated(written);

        assertThat(scenario.date()).contains(meant);
        assertThat(Scenario.parse(scenario.toYaml(), "copy")).isEqualTo(scenario);
        assertThat(Scenario.of("").withDate(meant).date()).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tomorrow", "17.05.2031", "2031-02-30", "1969-12-31", "2031", "[2031-05-17]", ""})
    void anythingElseIsShownAnExample(String written) {
        assertThatThrownBy(() -> dated(written)).hasMessageContaining("takes a date such as 2031-05-17");
    }

    private static Scenario dated(String date) {
        return Scenario.parse("date: " + date + "\nsteps: [back]", "dated");
    }
}
