package dev.cutaway.internal.protocol.files;

import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Renderer to browser: pickers, and all that a handle can do. A worker passes false for {@code mayAsk}. */
@IpcInterface
public interface FileSystemHost {
    /** The most that one file holds. */
    int MAX_FILE_BYTES = 32 << 20;

    enum Picker {
        OPEN_ONE,
        OPEN_SEVERAL,
        SAVE,
        READ_DIRECTORY,
        EDIT_DIRECTORY
    }

    enum Access {
        GRANTED,
        DENIED,
        PROMPT
    }

    record Entries(Optional<FileError> error, List<Handle> handles) {}

    record Content(Optional<FileError> error, BlobData data, long modified, long revision) {}

    record Allowed(Optional<FileError> error, Access access) {}

    /** @param extensions those of which the user must choose one; none, if any file will do */
    CompletableFuture<Entries> pick(Picker picker, List<String> extensions);

    CompletableFuture<Allowed> permission(Handle handle, boolean write, boolean mayAsk);

    CompletableFuture<Entries> list(Handle directory);

    /** Finds the entry that the handle would name, or makes it. */
    CompletableFuture<Optional<FileError>> open(Handle entry, boolean create, boolean mayAsk);

    CompletableFuture<Optional<FileError>> remove(Handle entry, boolean recursive, boolean mayAsk);

    /** The names that lead from the one to the other, if any do. */
    CompletableFuture<Optional<List<String>>> resolve(Handle from, Handle to);

    CompletableFuture<Content> read(Handle file);

    /** Whether a {@code File} that was made at this revision can still be read. */
    CompletableFuture<Optional<FileError>> checkUnchanged(Handle file, long revision);

    CompletableFuture<Optional<FileError>> createWriter(
            Handle file, boolean keepData, boolean mayAsk, PendingReceiver<FileWriter> writer);
}
