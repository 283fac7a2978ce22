package dev.cutaway.internal.renderer.rendering.widget;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.protocol.input.KeyFollowUp;
import dev.cutaway.internal.renderer.rendering.compositor.QueuedEvent;
import dev.cutaway.internal.renderer.rendering.input.KeyboardHandler;
import dev.cutaway.internal.renderer.rendering.input.MouseHandler;
import dev.cutaway.internal.renderer.rendering.input.TouchHandler;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Hands the events that the compositor passes on to the handler of their device. */
record WidgetInput(MouseHandler mouse, KeyboardHandler keyboard, TouchHandler touch) {
    Optional<KeyFollowUp> dispatch(InputEvent event) {
        if (event instanceof InputEvent.Key key) {
            return keyboard.handle(key.down(), key.key(), Set.copyOf(key.modifiers()));
        }
        if (event instanceof InputEvent.Tap tap) {
            touch.tap(tap);
        }
        if (event instanceof InputEvent.Mouse button) {
            switch (button.action()) {
                case DOWN -> mouse.down(button.position(), button.buttons());
                case UP -> mouse.up(button.position(), button.buttons());
                case MOVE -> mouse.move(List.of(button.position()), button.buttons());
                case LEAVE -> mouse.leave();
            }
        }
        return Optional.empty();
    }

    /** Coalesced moves keep all their points; coalesced turns of the wheel add up. */
    void dispatch(QueuedEvent queued) {
        List<InputEvent> parts = queued.parts();
        if (parts.get(0) instanceof InputEvent.Touch) {
            if (!touch.handle(parts.stream().map(InputEvent.Touch.class::cast).toList(), queued.isBlocking())) {
                queued.cancel();
            }
        } else if (parts.get(parts.size() - 1) instanceof InputEvent.Wheel last) {
            Point delta = parts.stream()
                    .map(part -> ((InputEvent.Wheel) part).delta())
                    .reduce(Point.ZERO, Point::plus);
            if (!mouse.wheel(last.position(), delta, queued.isBlocking())) {
                queued.cancel();
            }
        } else {
            mouse.move(
                    parts.stream()
                            .map(part -> ((InputEvent.Mouse) part).position())
                            .toList(),
                    ((InputEvent.Mouse) parts.get(parts.size() - 1)).buttons());
        }
    }
}
