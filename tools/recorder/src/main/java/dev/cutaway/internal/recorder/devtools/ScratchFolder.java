package dev.cutaway.internal.recorder.devtools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private temporary folder, deleted with all that is in it. */
public record ScratchFolder(Path path) implements AutoCloseable {
    /** Chromium puts a socket two levels below, and a socket's whole path has about 100 bytes. */
    private static final int LONGEST_PARENT = 28;

    public static ScratchFolder create() {
        Path parent = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        if (parent.toString().length() > LONGEST_PARENT && Files.isWritable(Path.of("/tmp"))) {
            parent = Path.of("/tmp");
        }
        try {
            return new ScratchFolder(Files.createTempDirectory(parent, "cutaway-"));
        } catch (IOException e) {
            throw new BrowserException("cannot make a temporary folder: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        // A process that was just killed may add one last file.
        for (int attempt = 0; attempt < 5 && Files.exists(path); attempt++) {
            try (Stream<Path> files = Files.walk(path)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException | UncheckedIOException e) {
                // The next attempt sees what is left.
            }
        }
    }
}
