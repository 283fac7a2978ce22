package dev.cutaway.internal.protocol.network;

import dev.cutaway.ipc.IpcInterface;

/** Network service to renderer: feeds {@code cookieStore}'s change event. */
@IpcInterface
public interface CookieChangeListener {
    void onCookieChanged(CookieChange change);
}
