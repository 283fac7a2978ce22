package dev.cutaway.internal.protocol.messaging;

import dev.cutaway.ipc.IpcInterface;

/** Carries a broadcast from its sender to the browser, and from there to each other member. */
@IpcInterface
public interface BroadcastChannelClient {
    void onMessage(SerializedValue message);
}
