package dev.cutaway.integration.soak;

import dev.cutaway.ipc.IpcProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Gives runs a temporary folder of their own, and notices the processes, files and descriptors that outlive them. */
final class Leftovers implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("soak-");
    private final String usualFolder = System.setProperty("java.io.tmpdir", folder.toString());
    private final Set<String> known = new TreeSet<>();

    Leftovers() throws IOException {
        // The JDK keeps a socket of its own from the first use of one.
        IpcProcess.startBroker().close();
        takeNew();
    }

    /** Names each thing once. Ask while no run is open. */
    Set<String> takeNew() {
        Set<String> found = openDescriptors();
        ProcessHandle.current().children().forEach(child -> found.add("the process " + child.pid()));
        for (String name : Objects.requireNonNull(folder.toFile().list())) {
            found.add("the file " + folder.resolve(name));
        }
        found.removeAll(known);
        known.addAll(found);
        return found;
    }

    /** A folder that is not empty stays, as evidence. */
    @Override
    public void close() {
        System.setProperty("java.io.tmpdir", usualFolder);
        folder.toFile().delete();
    }

    /** What this JVM has open, on Linux, but for the files that classes, fonts and random numbers come from. */
    private static Set<String> openDescriptors() {
        Set<String> open = new TreeSet<>();
        for (File descriptor : Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
            try {
                open.add("the descriptor " + descriptor.getName() + " " + Files.readSymbolicLink(descriptor.toPath()));
            } catch (IOException closed) {
                // It was the listing's own.
            }
        }
        // The JVM itself looks at its container's limits now and then.
        open.removeIf(target -> target.matches(".*(\\.jar|random|/fonts/.*| /sys/.*| /proc/.*)"));
        return open;
    }
}
