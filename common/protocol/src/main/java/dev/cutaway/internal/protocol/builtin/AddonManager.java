package dev.cutaway.internal.protocol.builtin;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** One of Mozilla's own sites to Firefox. */
@IpcInterface
public interface AddonManager {
    /** The ids of the extensions. */
    CompletableFuture<List<String>> installed();
}
