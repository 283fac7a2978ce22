package dev.cutaway.internal.protocol.network;

import dev.cutaway.ipc.IpcInterface;

/** One direction of a WebSocket between the network service and the simulated push server. Closing the pipe ends the socket. */
@IpcInterface
public interface PushServerSocket {
    /** No real host can have this name, and only HTTPS reaches it. */
    String HOST = "push.cutaway.invalid";

    void send(SocketMessage message);
}
