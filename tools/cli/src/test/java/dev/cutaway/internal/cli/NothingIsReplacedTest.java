package dev.cutaway.internal.cli;

import static dev.cutaway.internal.cli.Invocation.cutaway;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingIsReplacedTest {
    private static final String MINE = "<p>My own work";

    @TempDir
    Path folder;

    private Path page;

    @BeforeEach
    void writePage() throws IOException {
        page = Files.writeString(folder.resolve("index.html"), MINE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --html",
                "run --trace",
                "run --mermaid",
                "run --screenshot",
                "run --audio-out",
                "diff --seed=1 --html"
            })
    void anOutputNeverReplacesAFileThatTheScenarioServes(String command) throws IOException {
        for (String web : List.of("web: {'https://a.test/': {file: index.html}}", "hosts: {'https://a.test': .}")) {
            assertRefused(cutaway(Stream.concat(Stream.of(command.split(" ")), Stream.of(page, scenario(web)))
                    .toArray()));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void norThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("out.html"), page);

        assertRefused(cutaway("run", scenario("web: {'https://a.test/': {file: index.html}}"), "--html", link));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--html", "--trace", "--mermaid", "--screenshot"})
    void anEarlierOutputInAServedFolderIsWrittenAnew(String flag) throws IOException {
        Object[] command = {"run", scenario("hosts: {'https://a.test': .}"), "--in-process", flag, folder.resolve("out")
        };

        assertThat(cutaway(command).exitCode()).isZero();
        assertThat(cutaway(command).exitCode()).isZero();
    }

    @Test
    void aSiteReplacesOnlyItsOwnPages() throws IOException {
        Object[] command = {"demo", "typed-navigation", "--in-process", "--site", folder};

        assertRefused(cutaway(command));
        assertThat(folder.toFile().list()).containsExactly("index.html");

        Files.delete(page);
        assertThat(cutaway(command).exitCode()).isZero();
        assertThat(cutaway(command).exitCode()).isZero();
    }

    @Test
    void aRecordingReplacesOnlyARecording() throws IOException {
        page = Files.move(page, folder.resolve("s.chromium.json"));

        assertRefused(cutaway("compare", "--record", scenario("web: {'https://a.test/': a}")));
    }

    private Path scenario(String web) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), web + "\nsteps: [open: 'https://a.test/']");
    }

    private void assertRefused(Invocation invocation) {
        assertThat(invocation.exitCode()).isEqualTo(2);
        assertThat(invocation.err()).contains("cannot write");
        assertThat(page).hasContent(MINE);
    }
}
