package dev.cutaway.internal.simulator.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.simulation.Simulation;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StepClockTest {
    @Test
    void aWaitSaysHowMuchOfItHadNoRealTime() {
        try (Simulation simulation = Simulation.builder().start()) {
            StepClock clock = new StepClock(simulation);

            assertThat(clock.elapse(Duration.ofDays(365))).isZero();
            assertThat(clock.elapse(Duration.ofSeconds(5), Duration.ZERO)).hasSeconds(5);
            assertThat(simulation.now()).hasDays(365);
        }
    }
}
