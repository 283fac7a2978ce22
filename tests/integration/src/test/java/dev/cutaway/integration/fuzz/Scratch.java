package dev.cutaway.integration.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A target's own temporary folder. */
final class Scratch implements AutoCloseable {
    private final Path folder;

    Scratch() throws IOException {
        folder = Files.createTempDirectory("cutaway-fuzz-");
    }

    Path emptied() throws IOException {
        close();
        return Files.createDirectory(folder);
    }

    /** Empties the folder, and puts one file there. */
    Path only(String name, byte[] content) throws IOException {
        return Files.write(emptied().resolve(name), content);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
