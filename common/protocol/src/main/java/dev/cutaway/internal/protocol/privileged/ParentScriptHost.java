package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.ipc.IpcInterface;

/** The browser's own script to the browser. */
@IpcInterface
public interface ParentScriptHost {
    void register(ActorSpec actor);

    void unregister(String actor, boolean forWindows);

    /** A message to a place that has gone is dropped. */
    void sendMessage(int place, ActorMessage message);
}
