package dev.cutaway.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Warning;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A limit on the size of files stands in for a full disk, since it takes no rights to set one. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "there is no ulimit")
@Timeout(180)
class FullDiskTest {
    @TempDir
    Path folder;

    @TempDir
    Path temporary;

    @TempDir
    Path cache;

    @Test
    void eachOutputThatDoesNotFitIsNamedAndKeepsItsOldFile() throws Exception {
        Path scenario = Files.writeString(temporary.resolve("s.yaml"), """
                web:
                  https://a.test/: |
                    <script>localStorage.large = 'x'.repeat(9000)</script>
                    <embed id=sine type=application/x-cutaway-plugin src=sine.json>
                  https://a.test/sine.json: '{"module": "sine"}'
                steps: [open: "https://a.test/", eval: sine.postMessage('play')]
                """);
        List<Object> arguments =
                new ArrayList<>(List.of("run", scenario, "--in-process", "--json", "--profile", folder));
        List<String> outputs = List.of("html", "trace", "mermaid", "screenshot", "audio-out");
        for (String output : outputs) {
            arguments.addAll(List.of("--" + output, Files.writeString(folder.resolve(output), "old")));
        }

        Invocation run = withLittleRoom(arguments.toArray());

        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        for (String output : outputs) {
            assertThat(run.err()).contains("cutaway: cannot write " + folder.resolve(output) + ": ");
            assertThat(folder.resolve(output)).hasContent("old");
        }
        assertThat(run.report().steps().get(0).warnings())
                .map(Warning::text)
                .anyMatch(text -> text.startsWith("cannot write " + folder.resolve("profile.json")));
        assertThat(folder.toFile().list())
                .as("the outputs and the profile's lock")
                .hasSize(outputs.size() + 1);
    }

    @Test
    void noRoomForSharedMemoryEndsTheRunWithAReportThatNamesTheFolder() throws Exception {
        Invocation run = withLittleRoom("run", "a", "--json", "--screenshot", folder.resolve("a.png"));

        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains("shared memory in the temporary folder").doesNotContain("\tat ");
        RunReport report = run.report();
        assertThat(report.stopped().orElseThrow()).contains("shared memory in the temporary folder");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aLargeBodyNeedsNoRoomAtAll() throws Exception {
        Path scenario = Files.writeString(folder.resolve("s.yaml"), """
                web:
                  https://a.test/: <!--%s--><iframe src="about:blank"></iframe>
                steps: [open: "https://a.test/"]
                """.formatted("x".repeat(2_000_000)));

        Invocation run = withLittleRoom("run", scenario, "--json", "--merge-services");

        assertThat(run.report().steps().get(0).tabs().get(0).frame().children()).hasSize(1);
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void aSitesFileThatDoesNotFitKeepsItsOldContentAndTheFolderIsNamed() throws Exception {
        Path scenario = Files.writeString(folder.resolve("s.yaml"), """
                web:
                  https://a.test/: |
                    <script type=module>
                    const file = await (await navigator.storage.getDirectory()).getFileHandle('note', {create: true});
                    for (const text of ['old', 'x'.repeat(9000)]) {
                      const stream = await file.createWritable();
                      await stream.write(text).then(() => stream.close()).catch(error => console.log(error.message));
                    }
                    console.log(await (await file.getFile()).text());
                    </script>
                steps: [open: "https://a.test/"]
                """);

        Invocation run = withLittleRoom("run", scenario, "--json", "--in-process");

        StepReport step = run.report().steps().get(0);
        assertThat(step.console()).map(ConsoleLine::text).containsExactly("The disk has failed.", "old");
        assertThat(step.warnings())
                .map(Warning::text)
                .anyMatch(text -> text.startsWith("cannot keep a site's files in the temporary folder " + temporary));
        assertThat(temporary).isEmptyDirectory();
        assertThat(run.err())
                .as("the script engine says nothing of the native library that it lacks")
                .doesNotContain("[engine]");
    }

    private Invocation withLittleRoom(Object... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh"));
        command.addAll(OwnJvm.cutaway(temporary, arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        // The script engine unpacks a library there on its first use, and must do without it.
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        Process cutaway = builder.start();
        try {
            String out = new String(cutaway.getInputStream().readAllBytes(), UTF_8);
            String err = new String(cutaway.getErrorStream().readAllBytes(), UTF_8);
            return new Invocation(cutaway.waitFor(), out, err);
        } finally {
            cutaway.destroyForcibly();
        }
    }
}
