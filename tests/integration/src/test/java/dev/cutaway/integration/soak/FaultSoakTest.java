package dev.cutaway.integration.soak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.ipc.IpcProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short by default; CONTRIBUTING.md has the flags for a long one. */
class FaultSoakTest {
    private static final long SEED = Long.getLong("soak.seed", 1);
    private static final int ENOUGH_TO_HIT_EVERY_PHASE = 200;

    @Test
    void noCrashInOneJvmUpsetsTheBrowser() throws Exception {
        FaultSoak soak = new FaultSoak(Optional.empty());

        soak.run(SEED, Integer.getInteger("soak.crashes", 150), 1);

        System.out.println("In one JVM: " + soak);
        assertThat(soak.problems()).isEmpty();
    }

    @Test
    void noSignalToARealChildUpsetsTheBrowserOrLeavesAnythingBehind(@TempDir Path temporary) throws Exception {
        int wanted = Integer.getInteger("soak.faults", 4);
        List<ProcessHandle> childrenBefore = ProcessHandle.current().children().toList();
        // The JDK keeps a socket of its own from the first use of one.
        IpcProcess.startBroker().close();
        Set<String> descriptorsBefore = openDescriptors();
        String usual = System.setProperty("java.io.tmpdir", temporary.toString());
        FaultSoak soak;
        try (Signals signals = new Signals()) {
            soak = new FaultSoak(Optional.of(signals));
            soak.run(SEED, wanted, Integer.getInteger("soak.parallel", 1));
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }

        System.out.println("In real processes: " + soak);
        assertThat(ProcessHandle.current().children()).isSubsetOf(childrenBefore);
        assertThat(temporary).isEmptyDirectory();
        assertThat(openDescriptors()).isSubsetOf(descriptorsBefore);
        assertThat(soak.problems()).isEmpty();
        if (wanted >= ENOUGH_TO_HIT_EVERY_PHASE) {
            assertThat(soak.faults()).extracting(Fault::phase).contains(Fault.Phase.values());
            assertThat(soak.faults()).extracting(Fault::type).contains("renderer", "network", "gpu");
        }
    }

    /** What this JVM has open, on Linux, but for the files that classes and random numbers come from. */
    private static Set<String> openDescriptors() {
        Set<String> open = new TreeSet<>();
        for (File descriptor : Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
            try {
                open.add(descriptor.getName() + " " + Files.readSymbolicLink(descriptor.toPath()));
            } catch (IOException closed) {
                // It was the listing's own.
            }
        }
        open.removeIf(target -> target.endsWith(".jar") || target.endsWith("random"));
        return open;
    }
}
