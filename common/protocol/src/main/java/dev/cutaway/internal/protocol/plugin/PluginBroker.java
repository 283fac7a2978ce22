package dev.cutaway.internal.protocol.plugin;

import dev.cutaway.ipc.IpcInterface;
import java.util.concurrent.CompletableFuture;

/** A document to the browser. */
@IpcInterface
public interface PluginBroker {
    /** Starts a process for this one instance, which ends with it. */
    void createPlugin(PluginInit init);

    /** Sets the quota of the document's persistent file system, up to a limit. */
    CompletableFuture<FileAnswer> requestQuota(long bytes);

    CompletableFuture<FileAnswer> queryQuota();
}
