package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The browser's own script to the thread that does the work of {@code IOUtils}, one call after another. */
@IpcInterface
public interface IoThread {
    /** Paths are absolute, and name nothing of the host's. Only these two directories exist at first. */
    String PROFILE = "/profile";

    String TEMP = "/tmp";

    /** Of each of the two, and of a file once it is decompressed. */
    int MAX_BYTES = 16 << 20;

    enum WriteMode {
        OVERWRITE,
        APPEND,
        APPEND_OR_CREATE,
        CREATE
    }

    record WriteOptions(
            WriteMode mode, Optional<String> backupFile, Optional<String> tmpPath, boolean compress, boolean flush) {}

    /** A {@code DOMException}. */
    record Failure(String name, String message) {}

    record FileInfo(String path, boolean directory, long size, long lastModified, int permissions) {}

    /** @param number the bytes written, or the time that was set */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Outcome(Optional<Failure> failure, long number, byte[] bytes, List<FileInfo> files) {}

    CompletableFuture<Outcome> read(String path, long offset, long maxBytes, boolean decompress);

    CompletableFuture<Outcome> write(String path, byte[] bytes, WriteOptions options);

    CompletableFuture<Outcome> move(String from, String to, boolean noOverwrite);

    CompletableFuture<Outcome> copy(String from, String to, boolean noOverwrite, boolean recursive);

    CompletableFuture<Outcome> remove(String path, boolean ignoreAbsent, boolean recursive);

    CompletableFuture<Outcome> makeDirectory(
            String path, boolean createAncestors, boolean ignoreExisting, int permissions);

    CompletableFuture<Outcome> stat(String path);

    CompletableFuture<Outcome> getChildren(String path);

    CompletableFuture<Outcome> setModificationTime(String path, long millis);

    CompletableFuture<Outcome> setPermissions(String path, int permissions);
}
