package dev.cutaway.internal.protocol.sharedworker;

import dev.cutaway.internal.protocol.messaging.PortDescriptor;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingRemote;

/** Document to browser. */
@IpcInterface
public interface SharedWorkerConnector {
    /** The document keeps the worker alive for as long as the client's pipe is open. */
    void connect(SharedWorkerInfo info, PendingRemote<SharedWorkerClient> client, PortDescriptor port);
}
