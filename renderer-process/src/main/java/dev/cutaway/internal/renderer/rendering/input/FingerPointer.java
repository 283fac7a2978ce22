package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.Buttons;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.FlatTree;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.events.MouseState;
import dev.cutaway.internal.renderer.core.events.PointerEvent;
import dev.cutaway.internal.renderer.core.html.HtmlOrSvgElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One finger as a <a href="https://w3c.github.io/pointerevents/">pointer</a>, until it lifts or the browser takes it for a gesture. */
final class FingerPointer {
    /** The {@code button} of an event in which none changes. */
    private static final int NO_BUTTON = -1;

    final int id;
    final boolean primary;
    private final PointerCapture capture;
    private final Document document;
    private Hit last;
    private List<Element> entered = List.of();

    /** A page that drags with pointer events loses the finger as soon as it moves. */
    record TakenForGesture(String element) implements Surprise {
        @Override
        public String why() {
            return "%s listens for pointermove, but its touch-action lets the browser scroll or zoom, which ends the pointer with a pointercancel that nothing listens for"
                    .formatted(element);
        }

        @Override
        public String kind() {
            return "pointer-cancelled";
        }

        @Override
        public String symptom() {
            return "A drag with a finger stops after a few pixels, and no pointerup comes.";
        }

        @Override
        public String fix() {
            return "Give the element touch-action: none, or listen for pointercancel.";
        }
    }

    FingerPointer(int id, boolean primary, Hit hit, Point inWidget) {
        this.id = id;
        this.primary = primary;
        last = hit;
        document = hit.view().document();
        capture = PointerCapture.ofFinger(id, hit, inWidget, event -> event.byFinger(id, primary));
    }

    /** False if the page cancelled it. */
    boolean down() {
        MouseState state = last.mouse(Buttons.MAIN_DOWN, Buttons.MAIN, 0);
        cross(last.element(), state);
        return last.element().dispatch(event("pointerdown", EventInit.INPUT, state));
    }

    /** The page gets one event, at the last of the points. */
    void move(@Nullable Hit found, List<Point> points) {
        Point end = points.get(points.size() - 1);
        Point before = last.client();
        aim(found, end, Buttons.MAIN_DOWN);
        MouseState state = last.mouse(Buttons.MAIN_DOWN, NO_BUTTON, 0);
        cross(last.element(), state);
        List<PointerEvent> parts = points.stream()
                .map(point -> new Hit(last.view(), last.element(), last.client().plus(point.minus(end))))
                .map(part -> event("pointermove", EventInit.PLAIN, part.mouse(Buttons.MAIN_DOWN, NO_BUTTON, 0)))
                .toList();
        Point way = last.client().minus(before);
        last.element()
                .dispatch(event("pointermove", EventInit.INPUT, state)
                        .coalescing(parts)
                        .moved(way.x(), way.y()));
    }

    void up(@Nullable Hit found, Point point) {
        last.view().frame().notifyUserActivation();
        aim(found, point, Buttons.NONE);
        end("pointerup", EventInit.INPUT, last.mouse(Buttons.NONE, Buttons.MAIN, 0));
    }

    void cancel() {
        end("pointercancel", EventInit.BUBBLES_OUT, MouseState.NONE);
    }

    /** As {@link #cancel}, because the browser scrolls or zooms. */
    void yieldToGesture() {
        boolean heard = document.hasListeners("pointercancel")
                || document.scope().hasListeners("pointercancel")
                || entered.stream()
                        .anyMatch(
                                each -> each.hasListeners("pointercancel") || each.hasListeners("lostpointercapture"));
        for (Element each : entered) {
            if (!heard
                    && each.hasListeners("pointermove")
                    && each.hasListeners("pointerdown")
                    && each instanceof HtmlOrSvgElement dragged) {
                document.scope().decidedOnce("TouchGesture", new TakenForGesture(dragged.describe()));
                break;
            }
        }
        cancel();
    }

    private void aim(@Nullable Hit found, Point point, Buttons buttons) {
        last = capture.retarget(found, point, buttons).orElse(found == null ? last : found);
    }

    private void end(String type, EventInit init, MouseState state) {
        last.element().dispatch(event(type, init, state));
        capture.release(state);
        PointerCapture.forgetFinger(document, id);
        cross(null, state);
    }

    private void cross(@Nullable Element to, MouseState state) {
        List<Element> before = entered;
        List<Element> after = to == null ? List.of() : FlatTree.lineage(to).toList();
        if (after.equals(before)) {
            return;
        }
        entered = after;
        if (!before.isEmpty()) {
            before.get(0).dispatch(event("pointerout", EventInit.INPUT, state));
        }
        before.stream()
                .filter(each -> !after.contains(each))
                .forEach(each -> each.dispatch(event("pointerleave", EventInit.PLAIN, state)));
        if (to != null) {
            to.dispatch(event("pointerover", EventInit.INPUT, state));
        }
        for (int i = after.size() - 1; i >= 0; i--) {
            if (!before.contains(after.get(i))) {
                after.get(i).dispatch(event("pointerenter", EventInit.PLAIN, state));
            }
        }
    }

    private PointerEvent event(String type, EventInit init, MouseState state) {
        return new PointerEvent(type, init, state, null).byFinger(id, primary);
    }
}
