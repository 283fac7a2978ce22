package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.ipc.IpcInterface;

/** Browser to renderer: the child actors of one document, or of the process. They end with this pipe. */
@IpcInterface
public interface ActorChild {
    void didRegister(ActorSpec actor);

    void didUnregister(String actor);

    void receiveMessage(ActorMessage message);
}
