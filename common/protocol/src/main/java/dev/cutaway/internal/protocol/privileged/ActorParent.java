package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.ipc.IpcInterface;

/** Renderer to browser. The pipe says which document or process speaks, so no message does. */
@IpcInterface
public interface ActorParent {
    /** Naming an actor that was never registered for this place is a bad message. */
    void receiveMessage(ActorMessage message);
}
