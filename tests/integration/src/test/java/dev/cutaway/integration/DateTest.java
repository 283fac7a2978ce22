package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Warning;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When the clock starts, and what that means for cookies and profiles. */
class DateTest {
    private static final RunOptions OPTIONS = RunOptions.defaults().withInProcess(true);
    private static final String TODAY = "new Date().toISOString().slice(0, 10)";

    @TempDir
    Path profile;

    @Test
    void aScriptedRunHasAFixedDateThatItCanSet() {
        assertThat(evaluate(TODAY, "", OPTIONS)).isEqualTo("2026-01-01");
        assertThat(evaluate(TODAY, "date: 2031-05-17", OPTIONS)).isEqualTo("2031-05-17");
    }

    @ParameterizedTest
    @CsvSource({"2001, 2002, c=1", "2041, 2040, ''"})
    void expiresIsReadOnTheServersClock(int serversYear, int expires, String kept) {
        Scenario scenario = Scenario.parse("""
                web:
                  https://a.test/:
                    headers: {Date: "01 Jan %d 00:00:00 GMT", Set-Cookie: "c=1; Expires=01 Jan %d 00:00:00 GMT"}
                steps: [open: "https://a.test/", eval: "console.log('cookie:' + document.cookie)"]
                """.formatted(serversYear, expires), "s");

        assertThat(lastLine(Simulator.play(scenario, OPTIONS))).isEqualTo("cookie:" + kept);
    }

    @Test
    void aProfileGoesOnFromItsLastMomentWithNewIds() {
        RunOptions options = OPTIONS.withProfile(profile);
        String id = evaluate("crypto.randomUUID()", "", options);
        assertThat(evaluate("crypto.randomUUID()", "", options)).isNotEqualTo(id);
        evaluate(TODAY, "date: 2031-05-17", options);

        assertThat(evaluate(TODAY, "", options)).isEqualTo("2031-05-17");
        RunReport earlier = play(TODAY, "date: 2030-01-01", options);
        assertThat(lastLine(earlier)).isEqualTo("2031-05-17");
        assertThat(earlier.steps().get(0).warnings())
                .map(Warning::text)
                .singleElement()
                .asString()
                .contains("never runs backwards");
    }

    @Test
    void aProfileWithoutAClockGoesOnFromItsYoungestCookie() throws IOException {
        RunOptions options = OPTIONS.withProfile(profile);
        evaluate("document.cookie = 'c=1'", "date: 2031-05-17", options);
        Path file = profile.resolve("profile.json");
        Files.writeString(
                file, JsonObject.parse(Files.readString(file)).without("clock").toString());

        assertThat(evaluate(TODAY, "", options)).isEqualTo("2031-05-17");
    }

    private static String evaluate(String expression, String settings, RunOptions options) {
        return lastLine(play(expression, settings, options));
    }

    private static RunReport play(String expression, String settings, RunOptions options) {
        return Simulator.play(Scenario.parse("""
                %s
                web: {"https://a.test/": a}
                steps: [open: "https://a.test/", eval: "console.log(%s)"]
                """.formatted(settings, expression), "s"), options);
    }

    private static String lastLine(RunReport report) {
        return report.steps().get(1).console().get(0).text();
    }
}
