package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.InputAck;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.protocol.input.TouchAck;
import dev.cutaway.internal.protocol.input.TouchAction;
import dev.cutaway.internal.protocol.input.WidgetInputHandler;
import dev.cutaway.internal.renderer.rendering.paint.HitArea;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Sees a widget's input first, and keeps from the main thread what the compositor can do alone. */
final class InputHandler implements WidgetInputHandler {
    private static final double SAME_SCROLL_MILLIS = 100;

    private final Compositor compositor;
    private final Tracer tracer;
    private final FrameId frame;
    private @Nullable Reason lastReason;
    private double lastWheel;
    private final TouchInput touches;

    record OutsideNonFastRegion(FrameId frame, String point) implements Reason {
        @Override
        public String why() {
            return "no listener can cancel a wheel event at %s in %s, so the compositor scrolls without waiting for the main thread"
                    .formatted(point, frame);
        }
    }

    record InsideNonFastRegion(FrameId frame, String point) implements Reason {
        @Override
        public String why() {
            return "a wheel listener that is not passive covers %s in %s, so the scroll waits for the main thread"
                    .formatted(point, frame);
        }
    }

    InputHandler(Compositor compositor, Tracer tracer, FrameId frame) {
        this.compositor = compositor;
        this.tracer = tracer;
        this.frame = frame;
        this.touches = new TouchInput(compositor, tracer, frame);
    }

    @Override
    public CompletableFuture<InputAck> dispatchEvent(InputEvent event) {
        CompletableFuture<InputAck> ack = new CompletableFuture<>();
        if (event instanceof InputEvent.Wheel wheel) {
            wheel(wheel, ack);
        } else if (event instanceof InputEvent.Mouse mouse && mouse.action() == InputEvent.Mouse.Action.MOVE) {
            compositor.queue(event, null);
            ack.complete(InputAck.CONSUMED);
        } else {
            compositor.sendToMain(event, ack::complete);
        }
        return ack;
    }

    @Override
    public CompletableFuture<InputAck> scrollBy(Point position, Point delta) {
        return CompletableFuture.completedFuture(InputAck.ofWheel(compositor.scroll(position, delta)));
    }

    @Override
    public CompletableFuture<TouchAck> dispatchTouch(InputEvent.Touch touch) {
        return touches.dispatch(touch);
    }

    @Override
    public CompletableFuture<TouchAction> touchActionAt(Point position) {
        return CompletableFuture.completedFuture(touches.rulesAt(position).touchAction());
    }

    @Override
    public CompletableFuture<Boolean> beginPan(Point position, Point direction) {
        return CompletableFuture.completedFuture(touches.beginPan(position, direction));
    }

    @Override
    public void pan(Point delta) {
        touches.pan(delta);
    }

    @Override
    public void pinch(double factor, Point anchor) {
        compositor.tree.pinch(factor, anchor);
        compositor.didMove();
    }

    @Override
    public CompletableFuture<Boolean> showZoomedPoint(Point position) {
        PinchZoom before = compositor.tree.zoom();
        compositor.tree.showZoomed(position);
        boolean moved = !before.equals(compositor.tree.zoom());
        if (moved) {
            compositor.didMove();
        }
        return CompletableFuture.completedFuture(moved);
    }

    /** One decision stands for all the notches of a scroll that fare alike. */
    private void explain(Reason reason, String thread) {
        if (!reason.equals(lastReason) || compositor.now() - lastWheel > SAME_SCROLL_MILLIS) {
            tracer.decision("ScrollThread", reason, Data.of("thread", thread));
        }
        lastReason = reason;
        lastWheel = compositor.now();
    }

    private void wheel(InputEvent.Wheel wheel, CompletableFuture<InputAck> ack) {
        HitArea area = compositor.tree.areaAt(wheel.position(), compositor.now());
        String point = wheel.position().toString();
        if (area != null && area.rules().blocksWheel()) {
            explain(new InsideNonFastRegion(frame, point), "main");
            compositor.queue(
                    wheel,
                    cancelled -> ack.complete(
                            cancelled
                                    ? InputAck.CONSUMED
                                    : InputAck.ofWheel(compositor.scroll(wheel.position(), wheel.delta()))));
        } else {
            explain(new OutsideNonFastRegion(frame, point), "compositor");
            compositor.queue(wheel, null);
            ack.complete(InputAck.ofWheel(compositor.scroll(wheel.position(), wheel.delta())));
        }
    }
}
