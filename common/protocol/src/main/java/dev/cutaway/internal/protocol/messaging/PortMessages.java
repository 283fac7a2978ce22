package dev.cutaway.internal.protocol.messaging;

import dev.cutaway.ipc.IpcInterface;

/** One direction of a MessageChannel. It joins two renderers directly; the browser sees nothing. */
@IpcInterface
public interface PortMessages {
    void deliver(TransferableMessage message);
}
