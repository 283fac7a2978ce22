package dev.cutaway.internal.simulator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;

/** Asks the operating system how much memory processes use. */
public final class MemoryMeter {
    private static final Path PROC = Path.of("/proc/self/smaps_rollup");

    private MemoryMeter() {}

    /**
     * The {@code memory} of a report's measurements. Linux gives the proportional set size, which counts a shared page once
     * over all its users; other Unix systems give the resident size. A process that cannot be measured is left out.
     */
    public static JsonObject measure(Collection<Long> pids) {
        boolean proportional = Files.isReadable(PROC);
        JsonObject bytesByPid = JsonObject.empty();
        for (long pid : pids) {
            try {
                Optional<String> kibibytes = proportional ? proportionalSize(pid) : residentSize(pid);
                bytesByPid = bytesByPid.with(Long.toString(pid), kibibytes.map(size -> 1024 * Long.parseLong(size)));
            } catch (IOException | NumberFormatException unmeasurable) {
                // The process has just ended, or the system has no `ps`.
            }
        }
        return JsonObject.empty().with("kind", proportional ? "pss" : "rss").with("bytesByPid", bytesByPid);
    }

    private static Optional<String> proportionalSize(long pid) throws IOException {
        for (String line : Files.readAllLines(Path.of("/proc", Long.toString(pid), "smaps_rollup"))) {
            if (line.startsWith("Pss:")) {
                return Optional.of(line.replace("Pss:", "").replace("kB", "").strip());
            }
        }
        return Optional.empty();
    }

    private static Optional<String> residentSize(long pid) throws IOException {
        Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(pid))
                .redirectErrorStream(true)
                .start();
        try (InputStream output = ps.getInputStream()) {
            return Optional.of(new String(output.readAllBytes(), UTF_8).strip());
        }
    }
}
