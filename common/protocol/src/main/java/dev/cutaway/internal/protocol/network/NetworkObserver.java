package dev.cutaway.internal.protocol.network;

import dev.cutaway.ipc.IpcInterface;

/** Network service to browser. */
@IpcInterface
public interface NetworkObserver {
    void onCookieChanged(CookieChange change);

    /** A renderer has asked for something that no honest one would, and should be killed. */
    void onBadMessage(String process, String why);
}
