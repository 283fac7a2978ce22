package dev.cutaway.internal.network.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.cutaway.internal.network.transport.Body;
import dev.cutaway.internal.protocol.network.ByteRange;
import dev.cutaway.internal.simulation.Simulation;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.Sequence;
import org.junit.jupiter.api.Test;

class BodyPumpTest {
    /** Makes its bytes up, and counts them. */
    private static final class Zeros implements Body {
        long bytesRead;

        @Override
        public long length() {
            return 20 << 20;
        }

        @Override
        public byte[] read(ByteRange range) {
            bytesRead += range.length();
            return new byte[range.length()];
        }

        @Override
        public byte[] leadingBytes() {
            return new byte[0];
        }
    }

    private final Zeros body = new Zeros();
    private long received;
    private long mostAhead;

    @Test
    void aBodyIsReadOnlyWhenItIsWantedAndNeverFarAheadOfItsReader() {
        try (Simulation simulation = Simulation.builder().start()) {
            Sequence sequence = simulation.browser().mainSequence();
            DataPipe pipe = simulation.call(() -> BodyPump.open(sequence, body, failure -> fail(failure)));
            simulation.runUntilIdle();
            assertThat(body.bytesRead).isZero();

            simulation.call(() -> pipe.readChunks(sequence, this::receive, () -> {}, broken -> fail("broken")));
            simulation.runUntilIdle();

            assertThat(received).isEqualTo(body.length());
            assertThat(mostAhead).isLessThanOrEqualTo(1280 << 10);
        }
    }

    private void receive(byte[] chunk) {
        mostAhead = Math.max(mostAhead, body.bytesRead - received);
        received += chunk.length;
    }
}
