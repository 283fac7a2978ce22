package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.InputAck;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.renderer.rendering.paint.ElementId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the compositor asks of the main thread. Every call is posted to the main sequence, and none is waited for. */
public interface MainThread {
    /** Runs one frame's input, callbacks and stages. Returns null if nothing is left to commit. */
    @Nullable
    Commit beginMainFrame(MainFrame frame);

    /** Dispatches the queued events between two frames, since one that cannot wait has come. */
    void handleQueued(MainFrame pending);

    /** Dispatches a click or a key. */
    InputAck handleInput(InputEvent event);

    /**
     * What has happened on the compositor since the last main frame.
     *
     * @param time the begin-frame's, in milliseconds
     */
    record MainFrame(double time, Map<ElementId, Point> scrolled, PinchZoom zoom, List<QueuedEvent> input) {}
}
