package dev.cutaway.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cutaway.internal.recorder.devtools.BrowserFinder;
import dev.cutaway.internal.recorder.recording.Recording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealBrowserCommandsTest {
    private static final String CAPTURE = """
            {"log": {"entries": [{
              "request": {"method": "GET", "url": "https://a.test/"},
              "response": {"status": 200, "headers": [{"name": "Set-Cookie", "value": "id=s3cret"}],
                           "content": {"mimeType": "text/html", "text": "<iframe src=/inner></iframe>"}}}]}}
            """;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void aCaptureIsImportedAndPlaysWithoutItsCookie() throws IOException {
        String capture = Files.writeString(folder.resolve("a.har"), CAPTURE).toString();
        String scenario = folder.resolve("a.yaml").toString();

        assertThat(cutaway("import", capture, "-o", scenario)).isZero();
        assertThat(cutaway("run", scenario, "--in-process", "--json")).isZero();

        assertThat(out.toString(UTF_8)).contains("\"cookie\":\"id=REDACTED1\"").doesNotContain("s3cret");
        assertThat(cutaway("import", capture, "-o", scenario)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("a.yaml exists already");
    }

    @Test
    void compareRecordsTheBrowserAndShowsWhereCutawayDiffers() throws IOException {
        assumeTrue(BrowserFinder.find().isPresent(), "no Chrome or Chromium is installed");
        String scenario =
                "web: {'https://a.test/': '<script>console.log(`a: ${%s}`)</script>'}\nsteps: [open: 'https://a.test/']";
        Files.writeString(folder.resolve("same.yaml"), scenario.formatted("console.log(1), 6 * 7"));
        Files.writeString(folder.resolve("random.yaml"), scenario.formatted("Math.random()"));

        assertThat(cutaway("compare", folder.toString(), "--record", "--runs", "1", "--in-process"))
                .isEqualTo(1);

        assertThat(out.toString(UTF_8))
                .containsPattern("random.yaml: differs from Chromium .* at step 1, console\n +expected a: 0\\.")
                .contains("same.yaml: agrees with Chromium", "1 of 2 scenarios agree")
                .containsOnlyOnce("console lines not compared: 1 of the browser's and 1 of Cutaway's");
        assertThat(Recording.read(folder.resolve("same.chromium.json"))
                        .steps()
                        .get(0)
                        .console()
                        .get(0)
                        .text())
                .isEqualTo("a: 42");
    }

    @Test
    void aWrongBrowserPathIsBadInput() {
        assertThat(cutaway("compare", "a(b)", "--browser-path", folder.toString()))
                .isEqualTo(2);

        assertThat(err.toString(UTF_8)).contains(folder + " is not a program");
    }

    private int cutaway(String... arguments) {
        return Main.run(new Terminal(InputStream.nullInputStream(), out, err, Screen.NONE), arguments);
    }
}
