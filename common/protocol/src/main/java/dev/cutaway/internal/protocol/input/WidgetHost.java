package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Sync;
import java.util.concurrent.CompletableFuture;

/** A local root's document to the browser. */
@IpcInterface
public interface WidgetHost {
    void attach(
            PendingRemote<Widget> widget,
            PendingRemote<WidgetCompositor> compositor,
            PendingRemote<WidgetInputHandler> input);

    /** For a script that measures before the first {@link Widget#resize} has arrived. */
    @Sync
    CompletableFuture<Size> getSize();

    /** Layout gave an iframe of this widget a new size. Only the browser can tell the iframe's own process. */
    void childFrameResized(FrameId child, Size size);

    /** Asks how much of the widget the frames around it leave in view, which only their processes know. */
    void watchShownPart();

    /** @param part in the child's own viewport */
    void childFrameShown(FrameId child, Rect part);

    /** A click or a script moved focus into one of the widget's frames. */
    void didFocusFrame(FrameId frame);
}
