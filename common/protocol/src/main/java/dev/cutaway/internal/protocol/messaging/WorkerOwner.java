package dev.cutaway.internal.protocol.messaging;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.Sync;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A dedicated worker to the scope that made it: two sequences of one renderer. */
@IpcInterface
public interface WorkerOwner {
    /** The worker's own handlers have not handled this exception. */
    void reportError(String message, String url, int line, int column);

    /** A module that the worker's script imports could not be loaded. */
    void didFailToStart();

    /** For {@code importScripts} of a blob: or data: URL: the text of a classic script, unless it cannot be loaded. */
    @Sync
    CompletableFuture<Optional<String>> fetchScript(Url url);
}
