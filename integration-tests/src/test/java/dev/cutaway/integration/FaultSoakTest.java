package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short by default. {@code -Dsoak.faults=1000} makes both long, and {@code -Dsoak.seed=N} starts elsewhere. */
class FaultSoakTest {
    private static final long SEED = Long.getLong("soak.seed", 1);
    private static final String[] FOLDERS = System.getProperty(
                    "soak.folders", "walks,unload,navigation,processes,history,popups,messaging,network,workers")
            .split(",");

    @Test
    void noCrashInOneJvmUpsetsTheBrowser() {
        assertThat(new FaultSoak(true, FOLDERS).run(SEED, Integer.getInteger("soak.faults", 150)))
                .isEmpty();
    }

    @Test
    void noSignalToARealChildUpsetsTheBrowserOrLeavesAnythingBehind(@TempDir Path temporary) {
        String usual = System.setProperty("java.io.tmpdir", temporary.toString());
        List<ProcessHandle> childrenBefore = ProcessHandle.current().children().toList();
        try {
            assertThat(new FaultSoak(false, FOLDERS).run(SEED, Integer.getInteger("soak.faults", 4)))
                    .isEmpty();
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }

        assertThat(ProcessHandle.current().children()).isSubsetOf(childrenBefore);
        assertThat(temporary).isEmptyDirectory();
    }
}
