package dev.cutaway.ipc.internal.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.ipc.internal.ports.FolderUnusableException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.slf4j.LoggerFactory;

/** The temporary folder of one mesh's sockets and shared memory, which only its user can enter. */
public final class PrivateFolder {
    // A socket's whole path must fit in about 100 bytes.
    private static final int LONGEST_PARENT_BYTES = 60;

    private PrivateFolder() {}

    static Path create() {
        Path parent = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        Path shorter = Path.of("/tmp");
        if (parent.toString().getBytes(UTF_8).length > LONGEST_PARENT_BYTES && Files.isDirectory(shorter)) {
            parent = shorter;
        }
        try {
            return Files.createTempDirectory(parent, "cutaway-");
        } catch (IOException e) {
            throw new FolderUnusableException("a folder", parent, e);
        }
    }

    /** Throws {@link FolderUnusableException} if the folder takes no more names. */
    public static void checkRoomForASocket(Path folder) {
        try {
            Files.delete(Files.createTempFile(folder, "probe", ""));
        } catch (IOException e) {
            throw new FolderUnusableException("a socket", parentOf(folder), e);
        }
    }

    /** The temporary folder that the user knows. */
    static Path parentOf(Path folder) {
        return Objects.requireNonNullElse(folder.getParent(), folder);
    }

    static UnixDomainSocketAddress socket(Path folder, int processNumber) {
        return UnixDomainSocketAddress.of(folder.resolve(Integer.toString(processNumber)));
    }

    /** Removes the folder. Several processes may do so at once. */
    public static void delete(Path folder) {
        // Another process may add a file between the emptying and the removal.
        for (int attempt = 0; attempt < 3 && Files.exists(folder); attempt++) {
            deleteFiles(folder, "");
            deleteQuietly(folder);
        }
    }

    static void deleteFiles(Path folder, String prefix) {
        String[] names = folder.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (name.startsWith(prefix)) {
                deleteQuietly(folder.resolve(name));
            }
        }
    }

    static void deleteQuietly(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            LoggerFactory.getLogger(PrivateFolder.class).debug("could not delete {}", path, e);
        }
    }
}
