package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.events.MouseEvent;
import dev.cutaway.internal.renderer.core.events.MouseState;

/** A <a href="https://w3c.github.io/uievents/#interface-wheelevent">turn of the wheel</a>, in pixels. */
@WebInterface("WheelEvent")
public final class WheelEvent extends MouseEvent {
    private final Point delta;
    private double deltaZ;
    private int deltaMode;

    WheelEvent(EventInit init, MouseState mouse, Point delta) {
        super("wheel", init, mouse, null);
        this.delta = delta;
    }

    @Constructor
    WheelEvent(String type, Dictionary init) {
        super(type, init);
        this.delta = new Point(init.number("deltaX", 0), init.number("deltaY", 0));
        deltaZ = init.number("deltaZ", 0);
        deltaMode = (int) init.number("deltaMode", 0);
    }

    public Point delta() {
        return delta;
    }

    @Getter
    double deltaX() {
        return delta.x();
    }

    @Getter
    double deltaY() {
        return delta.y();
    }

    @Getter
    int deltaMode() {
        return deltaMode;
    }

    @Getter
    double deltaZ() {
        return deltaZ;
    }
}
