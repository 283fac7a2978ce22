package dev.cutaway.internal.protocol.plugin;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.Sync;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** An embed element to its instance. Closing the pipe destroys the instance. */
@IpcInterface
public interface Plugin {
    /** @param type that of the DOM event */
    record Input(
            InputClass kind,
            String type,
            Point at,
            int button,
            int finger,
            Point delta,
            String key,
            List<String> modifiers) {}

    /** @param clip measured from the corner of the bounds */
    record View(Rect bounds, Rect clip, boolean pageVisible) {}

    void handleMessage(PluginValue message);

    void didChangeView(View view);

    void didChangeFocus(boolean focused);

    /** From any pointing device, so also the wheel and a finger. */
    void handleMouse(Input input);

    void handleKey(Input input);

    /** The page waits to learn whether the instance has handled it. */
    @Sync
    CompletableFuture<Boolean> filterInput(Input input);
}
