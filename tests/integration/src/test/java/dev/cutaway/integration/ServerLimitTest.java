package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ServerLimitTest {
    @Test
    void aServerThatIsTooSlowFailsTheStepAndLeavesItsTab() throws IOException {
        RunOptions options = RunOptions.defaults()
                .withInProcess(true)
                .withAllowNetwork(true)
                .withServerLimit(Duration.ofMillis(300));
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
                Run run = Simulator.start(Scenario.of("A silent server"), options)) {
            StepReport step = run.play(Step.of(Verb.OPEN, "http://127.0.0.1:" + silent.getLocalPort() + "/"));

            assertThat(step.error().orElseThrow()).contains("Cutaway's own", "--server-limit");
            assertThat(step.tabs()).hasSize(1);
        }
    }
}
