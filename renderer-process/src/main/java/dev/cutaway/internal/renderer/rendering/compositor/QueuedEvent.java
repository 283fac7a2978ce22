package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.input.InputEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Moves of the mouse or the fingers, or wheel turns, that the page will get as one event. */
public final class QueuedEvent {
    private final List<InputEvent> parts = new ArrayList<>();
    private final List<Consumer<Boolean>> waiting = new ArrayList<>();
    private boolean cancelled;

    /** Never empty, and in order. */
    public List<InputEvent> parts() {
        return parts;
    }

    /** Whether the compositor is holding a scroll back until it knows that the page has not cancelled it. */
    public boolean isBlocking() {
        return !waiting.isEmpty();
    }

    public void cancel() {
        cancelled = true;
    }

    boolean accepts(InputEvent event, boolean blocking) {
        if (event instanceof InputEvent.Touch touch
                && !(parts.get(0) instanceof InputEvent.Touch first
                        && first.action() == InputEvent.Touch.Action.MOVE
                        && touch.action() == first.action())) {
            return false;
        }
        return parts.get(0).getClass() == event.getClass() && blocking == isBlocking();
    }

    /** {@code onHandled} runs on the compositor's sequence, and is told whether the page cancelled the event. */
    void add(InputEvent event, @Nullable Consumer<Boolean> onHandled) {
        parts.add(event);
        if (onHandled != null) {
            waiting.add(onHandled);
        }
    }

    void didHandle() {
        waiting.forEach(onHandled -> onHandled.accept(cancelled));
    }
}
