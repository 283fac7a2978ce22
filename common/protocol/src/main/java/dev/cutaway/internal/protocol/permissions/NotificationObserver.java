package dev.cutaway.internal.protocol.permissions;

import dev.cutaway.ipc.IpcInterface;

/** Browser to renderer: what the user does with a notification that no service worker keeps. */
@IpcInterface
public interface NotificationObserver {
    void didClick(long id);

    void didClose(long id);
}
