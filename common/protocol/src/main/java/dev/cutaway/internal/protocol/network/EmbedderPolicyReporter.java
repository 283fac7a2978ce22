package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.web.policy.EmbedderViolation;
import dev.cutaway.ipc.IpcInterface;

/** Network service to renderer: what the embedder policy of one document or worker has objected to. */
@IpcInterface
public interface EmbedderPolicyReporter {
    void report(EmbedderViolation violation);
}
