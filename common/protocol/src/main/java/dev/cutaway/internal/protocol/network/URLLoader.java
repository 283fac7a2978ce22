package dev.cutaway.internal.protocol.network;

import dev.cutaway.ipc.IpcInterface;

/** Requester to network service: one request under way. Closing it cancels the request, unless that is keepalive. */
@IpcInterface
public interface URLLoader {
    void followRedirect();
}
