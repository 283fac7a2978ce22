package dev.cutaway.ipc.internal.socket;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MappingsTest {
    private final List<Integer> collectedAt = new ArrayList<>();
    private final List<ByteBuffer> inUse = new ArrayList<>();
    private final Mappings mappings = new Mappings(() -> collectedAt.add(inUse.size()));

    @Test
    void theCollectorIsAskedWhenMuchIsMappedAndLessOftenIfThatIsAllInUse() {
        ByteBuffer megabyte = ByteBuffer.allocate(1 << 20);
        while (inUse.size() < 300) {
            inUse.add(mappings.add(megabyte.duplicate()));
        }

        assertThat(collectedAt).containsExactly(32, 98, 230);
    }
}
