package dev.cutaway.internal.protocol.builtin;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.Sync;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A {@code file:} page to the browser. */
@IpcInterface
public interface LocalFiles {
    /** Empty unless the scenario declares the file, and the page may use it in that way. */
    @Sync
    CompletableFuture<Optional<BufferedResponse>> load(ResourceRequest request);
}
