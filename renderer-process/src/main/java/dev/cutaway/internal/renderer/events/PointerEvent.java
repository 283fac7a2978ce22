package dev.cutaway.internal.renderer.events;

import dev.cutaway.internal.renderer.script.Dictionary;
import dev.cutaway.internal.renderer.script.idl.Constructor;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A <a href="https://w3c.github.io/pointerevents/#pointerevent-interface">pointer event</a>, which a click is too. */
@WebInterface("PointerEvent")
public final class PointerEvent extends MouseEvent {
    private final int pointerId;
    private final String pointerType;
    private List<PointerEvent> coalesced = List.of();

    /** An event of the mouse, or of no pointer at all if the state is {@link MouseState#NONE}. */
    public PointerEvent(String type, EventInit init, MouseState mouse, @Nullable EventTarget relatedTarget) {
        super(type, init, mouse, relatedTarget);
        pointerId = mouse.equals(MouseState.NONE) ? -1 : 1;
        pointerType = mouse.equals(MouseState.NONE) ? "" : "mouse";
    }

    @Constructor
    PointerEvent(String type, Dictionary init) {
        super(type, init);
        pointerId = (int) init.number("pointerId", 0);
        pointerType = init.string("pointerType").orElse("");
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
        return pointerId == 1;
    }
}
