package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.formats.Warning;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LargeBodiesTest {
    private static final String SITE = """
            title: large bodies
            hosts: {https://a.test: .}
            web:
              https://a.test/: <a href=/body.zip>Download</a>
              https://a.test/scripted: {file: body.zip}
            steps: [open: https://a.test/]
            """;

    @TempDir
    Path folder;

    /** The body is zeros, and then the digits. */
    private StepReport play(long bytes, Verb verb, String value) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("body.zip").toFile(), "rw")) {
            file.seek(bytes - 10);
            file.writeBytes("0123456789");
        }
        Scenario scenario = Scenario.parse(SITE, "site.yaml", folder);
        try (Run run = Simulator.start(scenario, RunOptions.defaults().withInProcess(true))) {
            run.play(scenario.steps().get(0));
            return run.play(Step.of(verb, value));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/scripted", "/body.zip"})
    void fiftyMegabytesAreFetchedToTheirLastByte(String url) throws IOException {
        StepReport step = play(
                50 << 20,
                Verb.EVAL,
                "fetch('%s').then(r => r.bytes()).then(b => console.log(b.length, b.at(-1)))".formatted(url));

        assertThat(step.console()).map(ConsoleLine::text).containsExactly("52428800 57");
    }

    @Test
    void fiftyMegabytesAreADownload() throws IOException {
        assertThat(play(50 << 20, Verb.CLICK, "a").downloads()).hasSize(1);
    }

    @Test
    void aBodyBeyondTheLimitIsRefusedByName() throws IOException {
        StepReport step = play(500 << 20, Verb.EVAL, "fetch('/scripted').catch(e => console.log(e.name))");

        assertThat(step.console()).map(ConsoleLine::text).containsExactly("TypeError");
        assertThat(step.warnings())
                .map(Warning::text)
                .containsExactly(
                        "https://a.test/scripted fails with ERR_FILE_TOO_BIG: its body is larger than Cutaway's limit of 60 MB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/body.zip|bytes=2-4|206 bytes 2-4/10 234",
                "/body.zip|bytes=7-|206 bytes 7-9/10 789",
                "/body.zip|bytes=-2|206 bytes 8-9/10 89",
                "/body.zip|bytes=8-99|206 bytes 8-9/10 89",
                "/body.zip|bytes=10-|416 bytes */10",
                "/body.zip|bytes=4-2|200 null 0123456789",
                "/scripted|bytes=2-4|200 null 0123456789"
            })
    void aFolderAnswersARangeAndTheScriptedWebHasItsOneAnswer(String url, String range, String answer)
            throws IOException {
        StepReport step = play(10, Verb.EVAL, """
                fetch('%s', {headers: {Range: '%s'}})
                  .then(async r => console.log(`${r.status} ${r.headers.get('Content-Range')} ${await r.text()}`.trim()))
                """.formatted(url, range));

        assertThat(step.console()).map(ConsoleLine::text).containsExactly(answer);
    }
}
