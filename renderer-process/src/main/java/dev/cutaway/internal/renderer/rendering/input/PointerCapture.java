package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.Buttons;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.events.MouseState;
import dev.cutaway.internal.renderer.core.events.PointerEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** <a href="https://w3c.github.io/pointerevents/#pointer-capture">Which element</a> of a document gets a pointer's events while it is down. */
final class PointerCapture {
    static final int MOUSE = 1;

    /** A document's pointers that can be captured, by their ids. */
    private record Pointers(Map<Integer, PointerCapture> byId) {}

    /** Marks an event as this pointer's. */
    private final UnaryOperator<PointerEvent> identify;

    /** Null while no button is down. */
    private @Nullable Hit press;

    /** From the widget's coordinates to those of the pressed frame. */
    private Point shift = Point.ZERO;

    private @Nullable Element wanted;
    private @Nullable Element captor;

    private PointerCapture(UnaryOperator<PointerEvent> identify) {
        this.identify = identify;
    }

    /** That of the mouse. */
    static PointerCapture of(Document document) {
        return Objects.requireNonNull(pointersOf(document).get(MOUSE));
    }

    /** A finger is captured by what it lands on, without a script's asking. */
    static PointerCapture ofFinger(int pointerId, Hit hit, Point inWidget, UnaryOperator<PointerEvent> identify) {
        PointerCapture capture = new PointerCapture(identify);
        capture.press(hit, inWidget);
        capture.wanted = hit.element();
        pointersOf(hit.view().document()).put(pointerId, capture);
        return capture;
    }

    static void forgetFinger(Document document, int pointerId) {
        pointersOf(document).remove(pointerId);
    }

    private static Map<Integer, PointerCapture> pointersOf(Document document) {
        return document.supplements()
                .get(
                        Pointers.class,
                        () -> new Pointers(new HashMap<>(Map.of(MOUSE, new PointerCapture(event -> event)))))
                .byId;
    }

    void press(Hit hit, Point inWidget) {
        press = hit;
        shift = hit.client().minus(inWidget);
    }

    /** The captor's version of a hit, if there is a captor. What a script has asked for takes effect now. */
    Optional<Hit> retarget(@Nullable Hit found, Point inWidget, Buttons buttons) {
        Hit pressed = press;
        if (pressed == null || pressed.view().document().scope().isDetached()) {
            return Optional.empty();
        }
        Point client = found != null && found.view() == pressed.view() ? found.client() : inWidget.plus(shift);
        handOver(new Hit(pressed.view(), pressed.element(), client).mouse(buttons, 0, 0));
        return Optional.ofNullable(captor).map(element -> new Hit(pressed.view(), element, client));
    }

    /** Returns whether there was a captor. */
    boolean release(MouseState mouse) {
        boolean captured = captor != null;
        press = null;
        wanted = null;
        handOver(mouse);
        return captured;
    }

    // https://w3c.github.io/pointerevents/#process-pending-pointer-capture
    private void handOver(MouseState mouse) {
        Element before = captor;
        Element next = wanted != null && wanted.isConnected() ? wanted : null;
        captor = next;
        if (before != null && before != next) {
            (before.isConnected() ? before : before.document())
                    .dispatch(
                            identify.apply(new PointerEvent("lostpointercapture", EventInit.BUBBLES_OUT, mouse, null)));
        }
        if (next != null && before != next) {
            next.dispatch(identify.apply(new PointerEvent("gotpointercapture", EventInit.BUBBLES_OUT, mouse, null)));
        }
    }

    @PartialInterface(Element.class)
    static final class OnElement {
        private OnElement() {}

        @Operation
        static void setPointerCapture(Element self, int pointerId) {
            PointerCapture capture = ofPointer(self, pointerId);
            if (!self.isConnected()) {
                throw DomException.invalidState("The element is not connected.");
            }
            capture.wanted = capture.press != null ? self : null;
        }

        @Operation
        static void releasePointerCapture(Element self, int pointerId) {
            PointerCapture capture = ofPointer(self, pointerId);
            capture.wanted = capture.wanted == self ? null : capture.wanted;
        }

        @Operation
        static boolean hasPointerCapture(Element self, int pointerId) {
            PointerCapture capture = pointersOf(self.document()).get(pointerId);
            return capture != null && capture.wanted == self;
        }

        private static PointerCapture ofPointer(Element element, int pointerId) {
            PointerCapture capture = pointersOf(element.document()).get(pointerId);
            if (capture == null) {
                throw DomException.notFound("No active pointer with the given id is found.");
            }
            return capture;
        }
    }
}
