package dev.cutaway.internal.recorder.firefox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.recorder.devtools.BrowserException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** What the agent prints in any of Firefox's processes. Unlike a message to the parent, that outlives a process on its way out. */
final class AgentEvents {
    private static final String MARK = "cutaway-event ";

    private final Queue<String> lines = new ConcurrentLinkedQueue<>();
    private final AtomicLong count = new AtomicLong();

    /** Reads on a thread of its own, until the browser ends. */
    void readFrom(InputStream output) {
        Thread reader = new Thread(() -> read(output), "firefox-reader");
        reader.setDaemon(true);
        reader.start();
    }

    long count() {
        return count.get();
    }

    /** The events since the last call. */
    List<JsonObject> take() {
        try {
            return Stream.generate(lines::poll)
                    .takeWhile(Objects::nonNull)
                    .map(JsonObject::parse)
                    .toList();
        } catch (FormatException e) {
            throw new BrowserException("two of Firefox's processes printed long lines at once, which got mixed", e);
        }
    }

    private void read(InputStream output) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(output, UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (line.startsWith(MARK)) {
                    lines.add(line.substring(MARK.length()));
                    count.incrementAndGet();
                }
            }
        } catch (IOException e) {
            // Ending the process closes its streams.
        }
    }
}
