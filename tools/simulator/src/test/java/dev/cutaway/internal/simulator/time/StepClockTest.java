package dev.cutaway.internal.simulator.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.simulation.Simulation;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StepClockTest {
    @Test
    void aWaitSaysHowMuchOfItHadNoRealTime() {
        try (Simulation simulation = Simulation.builder().start()) {
            StepClock clock = new StepClock(simulation, Duration.ofMinutes(2));

            clock.elapse(Duration.ofDays(365));
            assertThat(clock.takeGivenUp()).isEmpty();

            clock.elapse(Duration.ofSeconds(5), new WorkAllowance(Duration.ZERO, simulation::cpuTime));

            assertThat(simulation.now()).hasDays(365);
            assertThat(clock.takeGivenUp().orElseThrow()).contains("Cutaway's own", "--script-limit");
            assertThat(simulation.now()).hasDays(365);
        }
    }
}
