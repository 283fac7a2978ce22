package dev.cutaway.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.RunReport;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process cannot be asked to end there, only killed")
class InterruptTest {
    @Test
    @Timeout(180)
    void aRunThatIsAskedToEndWritesWhatThereIsInUtf8(@TempDir Path folder) throws Exception {
        Path scenario = Files.writeString(folder.resolve("s.yaml"), "title: caf\u00e9\nsteps: [wait: 1, wait: 2]");
        Path out = folder.resolve("report.json");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                scenario.toString(),
                "--in-process",
                "--step",
                "--json");
        command.environment().put("LC_ALL", "C");
        Process cutaway = command.redirectOutput(out.toFile()).start();
        try (BufferedReader err = cutaway.errorReader()) {
            assertThat(err.lines().anyMatch(line -> line.startsWith("Press Enter")))
                    .isTrue();

            cutaway.toHandle().destroy();
            cutaway.waitFor();
        } finally {
            cutaway.destroyForcibly();
        }

        RunReport report = RunReport.read(out);
        assertThat(report.title()).isEqualTo("caf\u00e9");
        assertThat(report.steps()).hasSize(1);
        assertThat(report.stopped()).isPresent();
    }
}
