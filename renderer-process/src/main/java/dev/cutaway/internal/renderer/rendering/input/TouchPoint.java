package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ShadowTrees;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;

/** <a href="https://w3c.github.io/touch-events/#touch-interface">One finger</a> at one moment. */
@WebInterface("Touch")
final class TouchPoint extends PlatformObject {
    private final int identifier;
    private final EventTarget target;
    private final Point client;
    private final Point page;
    private Point screen;
    private Point radius = new Point(1, 1);
    private double rotationAngle;
    private double force = 1;

    TouchPoint(int identifier, EventTarget target, Point client, Point page) {
        this.identifier = identifier;
        this.target = target;
        this.client = client;
        this.page = page;
        this.screen = client;
    }

    @Constructor
    TouchPoint(Dictionary init) {
        this(
                (int) init.number("identifier", 0),
                init.object("target", EventTarget.class).orElseThrow(),
                point(init, "client"),
                point(init, "page"));
        screen = point(init, "screen");
        radius = point(init, "radius");
        rotationAngle = init.number("rotationAngle", 0);
        force = init.number("force", 0);
    }

    private static Point point(Dictionary init, String name) {
        return new Point(init.number(name + "X", 0), init.number(name + "Y", 0));
    }

    Point client() {
        return client;
    }

    @Getter
    int identifier() {
        return identifier;
    }

    /** {@code window.event} is set only for listeners outside shadow trees, from which those stay hidden. */
    @Getter
    EventTarget target(@Current GlobalScope scope) {
        Event event = scope.currentEvent();
        return event instanceof TouchEvent && target instanceof Node node
                ? ShadowTrees.retarget(node, node.document())
                : target;
    }

    @Getter
    double clientX() {
        return client.x();
    }

    @Getter
    double clientY() {
        return client.y();
    }

    @Getter
    double pageX() {
        return page.x();
    }

    @Getter
    double pageY() {
        return page.y();
    }

    @Getter
    double screenX() {
        return screen.x();
    }

    @Getter
    double screenY() {
        return screen.y();
    }

    @Getter
    double radiusX() {
        return radius.x();
    }

    @Getter
    double radiusY() {
        return radius.y();
    }

    @Getter
    double rotationAngle() {
        return rotationAngle;
    }

    @Getter
    double force() {
        return force;
    }
}
