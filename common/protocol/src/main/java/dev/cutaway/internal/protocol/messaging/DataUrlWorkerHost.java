package dev.cutaway.internal.protocol.messaging;

import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.ipc.IpcInterface;
import java.util.concurrent.CompletableFuture;

/** Document or worker to browser, for a dedicated worker from a {@code data:} URL, which has none of its creator's powers. */
@IpcInterface
public interface DataUrlWorkerHost {
    /** The policy is the one that the worker inherits, which its creator's must accept. */
    CompletableFuture<WorkerPowers> createOpaqueOrigin(EmbedderPolicy policy);
}
