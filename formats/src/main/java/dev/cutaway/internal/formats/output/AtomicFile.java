package dev.cutaway.internal.formats.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Replaces a file whole or not at all, so that a full disk or a kill leaves the old one as it was. */
public final class AtomicFile {
    private AtomicFile() {}

    /** @param draft where the content is written first: an unused name in the file's folder */
    public static void replace(Path file, Path draft, byte[] content) throws IOException {
        try {
            Files.createFile(draft);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.write(draft, content, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
