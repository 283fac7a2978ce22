package dev.cutaway.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.formats.RunReport;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The browser process gets SIGTERM, which a JVM takes as it does Ctrl-C, and which no background job ignores. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process cannot be asked to end there, only killed")
@Timeout(180)
class InterruptTest {
    private static final String ENDLESS = """
            title: caf\u00e9
            web: {"https://a.test/": <p>Hello}
            steps: [open: "https://a.test/", wait: 9999999]
            """;

    @TempDir
    Path folder;

    @TempDir
    Path temporary;

    private Process cutaway;

    @AfterEach
    void endIt() {
        cutaway.destroyForcibly();
    }

    @Test
    void ctrlCInAStepWritesWhatThereIsAndBlamesNoChild() throws Exception {
        start("--step");
        try (BufferedReader err = cutaway.errorReader()) {
            assertThat(err.lines().anyMatch(line -> line.startsWith("Press Enter")))
                    .isTrue();
            cutaway.getOutputStream().close();
            List<ProcessHandle> children = cutaway.children().toList();
            List<String> kill = new ArrayList<>(List.of("sh", "-c", "kill -INT \"$@\"", "sh"));
            children.forEach(child -> kill.add(Long.toString(child.pid())));
            new ProcessBuilder(kill).start().waitFor();

            RunReport report = interrupt(err);

            assertThat(report.steps().get(0).tabs()).hasSize(1);
            assertThat(report.processes()).map(ProcessReport::exit).allMatch(exit -> exit.isEmpty());
            assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        }
    }

    @Test
    void ctrlCWhileTheBrowserStartsWritesAReportToo() throws Exception {
        try (WatchService watch = temporary.getFileSystem().newWatchService()) {
            temporary.register(watch, StandardWatchEventKinds.ENTRY_CREATE);
            start();
            watch.take();
        }

        assertThat(interrupt(cutaway.errorReader()).steps()).hasSizeLessThan(3);
    }

    @Test
    void ctrlCInAnExplorationPrintsTheOutcomesSoFar() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            Path scenario = Files.writeString(folder.resolve("s.yaml"), """
                    hosts: {"https://a.test": "http://127.0.0.1:%d"}
                    steps: [open: "https://a.test/"]
                    """.formatted(server.getLocalPort()));
            cutaway = new ProcessBuilder(OwnJvm.cutaway(temporary, "explore", scenario, "--runs", 999_999, "--json"))
                    .redirectOutput(folder.resolve("out.json").toFile())
                    .start();
            server.accept().close();
        }

        cutaway.toHandle().destroy();
        cutaway.waitFor();

        assertThat(JsonObject.parse(Files.readString(folder.resolve("out.json")))
                        .longValue("runs"))
                .isBetween(1L, 999_998L);
    }

    @Test
    void ctrlCInModelsPrintsTheRowsSoFar() throws Exception {
        interruptAtARequest("models", "--in-process", "--json");

        assertThat(JsonObject.parse(Files.readString(folder.resolve("out"))).objects("models"))
                .isEmpty();
    }

    @Test
    void ctrlCInADiffWritesTheRunThatThereIs() throws Exception {
        interruptAtARequest("diff", "--seed=1", "--html=" + folder.resolve("diff.html"));

        assertThat(folder.resolve("out")).content().contains("https://a.test/");
        assertThat(folder.resolve("diff.html")).content().contains("The run was interrupted.");
    }

    private void interruptAtARequest(String command, String... flags) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            Path scenario = Files.writeString(folder.resolve("s.yaml"), """
                    hosts: {"https://a.test": "http://127.0.0.1:%d"}
                    steps: [open: "https://a.test/"]
                    """.formatted(server.getLocalPort()));
            List<String> words = OwnJvm.cutaway(temporary, command, scenario);
            words.addAll(List.of(flags));
            cutaway = new ProcessBuilder(words)
                    .redirectOutput(folder.resolve("out").toFile())
                    .start();
            try (Socket unanswered = server.accept()) {
                cutaway.toHandle().destroy();
                assertThat(cutaway.errorReader().lines().toList()).anyMatch(line -> line.startsWith("Interrupted"));
                cutaway.waitFor();
            }
        }
        assertThat(temporary).isEmptyDirectory();
    }

    private void start(String... flags) throws IOException {
        Path scenario = Files.writeString(folder.resolve("s.yaml"), ENDLESS);
        List<String> words = OwnJvm.cutaway(
                temporary, "run", scenario, "--real-time", "--json", "--html", folder.resolve("run.html"));
        words.addAll(List.of(flags));
        ProcessBuilder command = new ProcessBuilder(words);
        command.environment().put("LC_ALL", "C");
        cutaway = command.redirectOutput(folder.resolve("report.json").toFile()).start();
    }

    private RunReport interrupt(BufferedReader err) throws InterruptedException {
        cutaway.toHandle().destroy();
        assertThat(err.lines().toList()).allMatch(line -> line.matches("|Press Enter.*|Wrote .*"));
        cutaway.waitFor();

        RunReport report = RunReport.read(folder.resolve("report.json"));
        assertThat(report.title()).isEqualTo("caf\u00e9");
        assertThat(report.stopped()).contains("The run was interrupted.");
        assertThat(folder.resolve("run.html")).content().contains("The run was interrupted.");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("s.yaml", "report.json", "run.html");
        assertThat(temporary).isEmptyDirectory();
        return report;
    }
}
