package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.ipc.IpcInterface;
import java.util.concurrent.CompletableFuture;

/** Browser to a renderer's compositor thread, which sees all input first. */
@IpcInterface
public interface WidgetInputHandler {
    CompletableFuture<InputAck> dispatchEvent(InputEvent event);

    /** Scrolls by what a child frame left over. The page gets no wheel event, since the child had it. */
    CompletableFuture<InputAck> scrollBy(Point position, Point delta);
}
