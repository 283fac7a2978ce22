package dev.cutaway.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.simulation.Pulse.State;
import dev.cutaway.internal.simulation.Pulse.Vitals;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PulseTest {
    @Test
    void aSuspendedChildIsGivenUpAtTheSecondLook() {
        assertThat(pingsUntilGivenUp(look -> new Vitals(State.SUSPENDED, Duration.ZERO)))
                .hasValue(3);
    }

    @Test
    void aChildThatWakesAMomentAfterTheBrowserIsSpared() {
        assertThat(pingsUntilGivenUp(look -> new Vitals(look == 0 ? State.SUSPENDED : State.RUNNABLE, Duration.ZERO)))
                .isEmpty();
    }

    @Test
    void aChildThatWaitsForACoreIsNeverGivenUp() {
        assertThat(pingsUntilGivenUp(look -> new Vitals(State.RUNNABLE, Duration.ZERO)))
                .isEmpty();
    }

    @Test
    void whereTheSystemTellsNoStateATrickleOfCpuTimeIsASignOfLife() {
        assertThat(pingsUntilGivenUp(look -> new Vitals(State.OTHER, Duration.ofMillis(look / 30))))
                .isEmpty();
        assertThat(pingsUntilGivenUp(look -> new Vitals(State.OTHER, Duration.ZERO)))
                .hasValue(42);
    }

    private static OptionalInt pingsUntilGivenUp(IntFunction<Vitals> vitalsAtLook) {
        AtomicInteger looks = new AtomicInteger();
        Pulse pulse = new Pulse(() -> vitalsAtLook.apply(looks.getAndIncrement()));
        return IntStream.rangeClosed(1, 1000).filter(pulse::hasStopped).findFirst();
    }
}
