package dev.cutaway.internal.cli;

import dev.cutaway.internal.formats.input.InputFiles;
import dev.cutaway.internal.formats.output.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a file whole or not at all, so that a full disk leaves the old one as it was. */
final class OutputFile {
    private OutputFile() {}

    /** Fails now if writing is sure to fail, so that no run is wasted. */
    static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw cannotWrite(file, "it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw cannotWrite(file, "there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw cannotWrite(file, "permission denied");
        }
    }

    /** The same for every name of one file, whether or not that exists yet. */
    static Path placeOf(Path file) {
        try {
            return file.toFile().getCanonicalFile().toPath();
        } catch (IOException e) {
            throw cannotWrite(file, InputFiles.describe(e));
        }
    }

    static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    static void write(Path file, byte[] content) {
        check(file);
        try {
            AtomicFile.replace(file, content);
        } catch (IOException e) {
            throw cannotWrite(file, InputFiles.describe(e));
        }
    }

    static void createFolder(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw cannotWrite(folder, "it is not a folder");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw cannotWrite(folder, InputFiles.describe(e));
        }
    }

    static UsageException cannotWrite(Path file, String why) {
        return new UsageException("cannot write %s: %s".formatted(file, why));
    }
}
