package dev.cutaway.internal.wpt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.Scenario;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The suite's own server, on loopback. */
final class SuiteServer implements AutoCloseable {
    private final Process process;
    private final List<String> origins;

    SuiteServer(Path script, Path checkout) throws IOException {
        if (!Files.isRegularFile(checkout.resolve("resources/testharness.js"))) {
            throw new IOException(checkout + " is not a checkout of the web-platform-tests");
        }
        process = new ProcessBuilder(
                        "python3",
                        "-B",
                        script.toString(),
                        checkout.toAbsolutePath().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        origins = process.inputReader(UTF_8)
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        if (origins.isEmpty()) {
            throw new IOException(
                    "the suite's server ended at once; Python, which must be 3.10 or later, says why above");
        }
    }

    /** A scenario that maps every origin of the suite to its port. */
    Scenario web() {
        Map<String, String> hosts = new LinkedHashMap<>();
        origins.forEach(origin ->
                hosts.put(origin, "http://127.0.0.1:" + URI.create(origin).getPort()));
        return Scenario.of("web-platform-tests").with("hosts", hosts);
    }

    String url(TestFile file) {
        String host = (file.isSecure() ? "https" : "http") + "://web-platform.test:";
        return origins.stream()
                        .filter(origin -> origin.startsWith(host))
                        .findFirst()
                        .orElseThrow() + "/" + file.path();
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
    }
}
