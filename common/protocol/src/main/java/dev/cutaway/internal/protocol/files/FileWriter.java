package dev.cutaway.internal.protocol.files;

import dev.cutaway.ipc.IpcInterface;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Renderer to browser: changes to a copy of a file. If the pipe breaks before {@link #close}, the file stays as it was. */
@IpcInterface
public interface FileWriter {
    CompletableFuture<Optional<FileError>> write(long position, byte[] data);

    CompletableFuture<Optional<FileError>> truncate(long size);

    /** Puts the copy in the file's place. */
    CompletableFuture<Optional<FileError>> close();

    CompletableFuture<Optional<FileError>> abort();
}
