package dev.cutaway.internal.protocol.plugin;

import dev.cutaway.ipc.IpcInterface;

/** An embed element to its instance. Closing the pipe destroys the instance. */
@IpcInterface
public interface Plugin {
    void handleMessage(PluginValue message);

    void didChangeView(int width, int height);

    void didChangeFocus(boolean focused);

    /** @param type that of the DOM event */
    void handleMouse(String type, int x, int y);

    void handleKey(String type, String key);
}
