package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.IndexedProperties;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.events.ModifierKeys;
import dev.cutaway.internal.renderer.core.events.UiEvent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A <a href="https://w3c.github.io/touch-events/#touchevent-interface">change of the fingers</a> on the screen. */
@WebInterface("TouchEvent")
public final class TouchEvent extends UiEvent implements ModifierKeys {
    private final TouchList touches;
    private final TouchList targetTouches;
    private final TouchList changedTouches;
    private final Set<String> modifiers;

    TouchEvent(String type, EventInit init, List<TouchPoint> all, List<TouchPoint> onTarget, List<TouchPoint> changed) {
        super(type, init, 0);
        touches = new TouchList(all);
        targetTouches = new TouchList(onTarget);
        changedTouches = new TouchList(changed);
        modifiers = Set.of();
    }

    @Constructor
    TouchEvent(String type, Dictionary init) {
        super(type, init);
        touches = listOf(init, "touches");
        targetTouches = listOf(init, "targetTouches");
        changedTouches = listOf(init, "changedTouches");
        modifiers = ModifierKeys.of(init);
    }

    private static TouchList listOf(Dictionary init, String name) {
        return new TouchList(init.list(name).stream()
                .flatMap(each -> each.unwrap(TouchPoint.class).stream())
                .toList());
    }

    @Override
    public Set<String> modifiers() {
        return modifiers;
    }

    /** Where in the viewport each finger that changed is, by its identifier. */
    public Map<Integer, Point> changedPoints() {
        Map<Integer, Point> points = new TreeMap<>();
        changedTouches.items().forEach(touch -> points.put(touch.identifier(), touch.client()));
        return points;
    }

    @Getter
    TouchList touches() {
        return touches;
    }

    @Getter
    TouchList targetTouches() {
        return targetTouches;
    }

    @Getter
    TouchList changedTouches() {
        return changedTouches;
    }

    @WebInterface("TouchList")
    static final class TouchList extends PlatformObject implements IndexedProperties {
        private final List<TouchPoint> touches;

        TouchList(List<TouchPoint> touches) {
            this.touches = touches;
        }

        @Override
        public List<TouchPoint> items() {
            return touches;
        }

        @Getter
        int length() {
            return touches.size();
        }

        @Operation
        @Nullable
        TouchPoint item(long index) {
            return index < touches.size() ? touches.get((int) index) : null;
        }
    }
}
