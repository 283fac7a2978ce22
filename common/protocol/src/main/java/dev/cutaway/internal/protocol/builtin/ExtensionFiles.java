package dev.cutaway.internal.protocol.builtin;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.Sync;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Any document or worker to the browser. */
@IpcInterface
public interface ExtensionFiles {
    /** Empty unless the file is the asker's own, or accessible to the web. */
    @Sync
    CompletableFuture<Optional<BufferedResponse>> load(ResourceRequest request);
}
