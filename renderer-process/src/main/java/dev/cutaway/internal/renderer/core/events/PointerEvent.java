package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A <a href="https://w3c.github.io/pointerevents/#pointerevent-interface">pointer event</a>, which a click is too. */
@WebInterface("PointerEvent")
public final class PointerEvent extends MouseEvent {
    private int pointerId;
    private String pointerType;
    private boolean primary;

    /** The size, pressure and tilt that a script gave; the defaults are those of a mouse. */
    private final Map<String, Double> contact = new HashMap<>();

    private List<PointerEvent> coalesced = List.of();

    /** An event of the mouse, or of no pointer at all if the state is {@link MouseState#NONE}. */
    public PointerEvent(String type, EventInit init, MouseState mouse, @Nullable EventTarget relatedTarget) {
        super(type, init, mouse, relatedTarget);
        pointerId = mouse.equals(MouseState.NONE) ? -1 : 1;
        pointerType = mouse.equals(MouseState.NONE) ? "" : "mouse";
        primary = pointerId == 1;
        contact.put("pressure", mouse.buttons() == 0 ? 0 : 0.5);
    }

    @Constructor
    PointerEvent(String type, Dictionary init) {
        super(type, init);
        pointerId = (int) init.number("pointerId", 0);
        pointerType = init.string("pointerType").orElse("");
        primary = init.flag("isPrimary");
        for (String name : List.of("width", "height", "pressure", "tangentialPressure", "tiltX", "tiltY", "twist")) {
            init.value(name).ifPresent(value -> contact.put(name, value.toNumber()));
        }
    }

    /** Makes it an event of a finger. */
    public PointerEvent byFinger(int id, boolean isFirst) {
        pointerId = id;
        pointerType = "touch";
        primary = isFirst;
        return this;
    }

    /** Makes this move stand for all those since the last frame. */
    public PointerEvent coalescing(List<PointerEvent> moves) {
        coalesced = moves;
        return this;
    }

    @Operation
    List<PointerEvent> getCoalescedEvents() {
        return coalesced;
    }

    @Getter
    int pointerId() {
        return pointerId;
    }

    @Getter
    String pointerType() {
        return pointerType;
    }

    @Getter
    boolean isPrimary() {
        return primary;
    }

    @Getter
    double width() {
        return contact.getOrDefault("width", 1.0);
    }

    @Getter
    double height() {
        return contact.getOrDefault("height", 1.0);
    }

    @Getter
    double pressure() {
        return contact.getOrDefault("pressure", 0.0);
    }

    @Getter
    double tangentialPressure() {
        return contact.getOrDefault("tangentialPressure", 0.0);
    }

    @Getter
    double tiltX() {
        return contact.getOrDefault("tiltX", 0.0);
    }

    @Getter
    double tiltY() {
        return contact.getOrDefault("tiltY", 0.0);
    }

    @Getter
    double twist() {
        return contact.getOrDefault("twist", 0.0);
    }
}
