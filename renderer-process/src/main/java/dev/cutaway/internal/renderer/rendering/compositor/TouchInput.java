package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.InputEvent.Touch;
import dev.cutaway.internal.protocol.input.TouchAck;
import dev.cutaway.internal.protocol.input.TouchAction;
import dev.cutaway.internal.renderer.rendering.paint.HitArea;
import dev.cutaway.internal.renderer.rendering.paint.InputRules;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Answers a touch from the latest commit, and waits for the main thread only where a listener may cancel it. */
final class TouchInput {
    private final Compositor compositor;
    private final Tracer tracer;
    private final FrameId frame;
    private final Set<Integer> fingers = new HashSet<>();
    private boolean blocked;
    private LayerTree.@Nullable Latch latch;

    record NoBlockingListener(FrameId frame, String point) implements Reason {
        @Override
        public String why() {
            return "no listener can cancel a touch at %s in %s, so the compositor answers without waiting for the main thread"
                    .formatted(point, frame);
        }
    }

    record BlockingListener(FrameId frame, String point) implements Reason {
        @Override
        public String why() {
            return "a touchstart or touchmove listener that is not passive covers %s in %s, so scrolling and zooming wait for the main thread"
                    .formatted(point, frame);
        }
    }

    record NoGestures(FrameId frame, String point) implements Reason {
        @Override
        public String why() {
            return "touch-action comes to none at %s in %s, so the compositor has nothing to do with the touch, and hands it to the main thread"
                    .formatted(point, frame);
        }
    }

    TouchInput(Compositor compositor, Tracer tracer, FrameId frame) {
        this.compositor = compositor;
        this.tracer = tracer;
        this.frame = frame;
    }

    InputRules rulesAt(Point position) {
        HitArea area = compositor.tree.areaAt(position, compositor.now());
        return area == null ? InputRules.NONE : area.rules();
    }

    CompletableFuture<TouchAck> dispatch(Touch touch) {
        Touch.Action action = touch.action();
        TouchAction allowed = action == Touch.Action.START ? land(touch.fingers()) : TouchAction.AUTO;
        if (action == Touch.Action.END || action == Touch.Action.CANCEL) {
            touch.fingers().forEach(finger -> fingers.remove(finger.id()));
        }
        CompletableFuture<TouchAck> ack = new CompletableFuture<>();
        // What a cancelled end prevents is a tap, which needs the main thread anyway.
        if (touch.cancelable() && action != Touch.Action.WOBBLE && (blocked || action == Touch.Action.END)) {
            compositor.queue(touch, cancelled -> ack.complete(new TouchAck(cancelled, allowed)));
        } else {
            compositor.queue(touch, null);
            ack.complete(new TouchAck(false, allowed));
        }
        if (action != Touch.Action.MOVE && action != Touch.Action.WOBBLE) {
            compositor.flush();
        }
        return ack;
    }

    private TouchAction land(List<Touch.Finger> landing) {
        blocked &= !landing.isEmpty()
                && !fingers.isEmpty()
                && !fingers.contains(landing.get(0).id());
        TouchAction allowed = TouchAction.AUTO;
        for (Touch.Finger finger : landing) {
            InputRules rules = rulesAt(finger.position());
            String point = finger.position().toString();
            boolean waits = rules.blocksTouch() || rules.touchAction().equals(TouchAction.NONE);
            Reason waiting = rules.blocksTouch() ? new BlockingListener(frame, point) : new NoGestures(frame, point);
            tracer.decision(
                    "ScrollThread",
                    waits ? waiting : new NoBlockingListener(frame, point),
                    Data.of("thread", waits ? "main" : "compositor"));
            fingers.add(finger.id());
            blocked |= waits;
            allowed = allowed.and(rules.touchAction());
        }
        return allowed;
    }

    boolean beginPan(Point position, Point direction) {
        latch = compositor.tree.latch(position, direction, compositor.now());
        return latch != null && compositor.tree.canMove(latch, direction);
    }

    void pan(Point delta) {
        if (latch != null) {
            compositor.scroll(latch, delta);
        }
    }
}
