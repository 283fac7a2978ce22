package dev.cutaway.internal.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/**
 * Replaces a file whole or not at all, so that a full disk or a kill leaves the old one as it was. A link stays a link,
 * and a device or a pipe stays what it is.
 */
public final class AtomicFile {
    private AtomicFile() {}

    public static void replace(Path file, byte[] content) throws IOException {
        if (isSpecial(file)) {
            Files.write(file, content);
        } else {
            fill(draftFor(file), file, content);
        }
    }

    /**
     * Leaves a file that only its owner can read.
     *
     * @param draft where the content is written first: an unused name in the file's folder
     */
    public static void replacePrivately(Path file, Path draft, byte[] content) throws IOException {
        fill(OwnerOnly.create(draft), file, content);
    }

    /** Makes an empty file, to be written bit by bit and then given to {@link #publish}. */
    public static Path draftFor(Path file) throws IOException {
        Path draft = isSpecial(file)
                ? Files.createTempFile("cutaway-", ".tmp")
                : create(target(file).resolveSibling(".cutaway-" + UUID.randomUUID() + ".tmp"), file);
        // Ctrl-C may come before it is whole.
        draft.toFile().deleteOnExit();
        return draft;
    }

    /** Puts a draft in the file's place. The draft is gone afterwards, whether or not that worked. */
    public static void publish(Path draft, Path file) throws IOException {
        try {
            if (isSpecial(file)) {
                try (OutputStream out = Files.newOutputStream(file)) {
                    Files.copy(draft, out);
                }
                return;
            }
            // Some file systems say only now that they are full.
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            Files.move(draft, target(file), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path draft, Path file, byte[] content) throws IOException {
        try {
            Files.write(draft, content, StandardOpenOption.WRITE);
            publish(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Path create(Path draft, Path file) throws IOException {
        Files.createFile(draft);
        try {
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            return draft;
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw e;
        }
    }

    private static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file;
    }

    private static boolean isSpecial(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }
}
