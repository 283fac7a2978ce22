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

    CompletableFuture<TouchAck> dispatchTouch(InputEvent.Touch touch);

    /** For a touch in a child frame, to which the iframe's value applies too. */
    CompletableFuture<TouchAction> touchActionAt(Point position);

    /** Chooses the scroller for all of a pan. False if none here can move that way, so that the parent frame is asked. */
    CompletableFuture<Boolean> beginPan(Point position, Point direction);

    void pan(Point delta);

    /** Zooms a main frame around a point of the screen. */
    void pinch(double factor, Point anchor);

    /** Moves a main frame's visual viewport to a point. False if it could not, or need not. */
    CompletableFuture<Boolean> showZoomedPoint(Point position);
}
