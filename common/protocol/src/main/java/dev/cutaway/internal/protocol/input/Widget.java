package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.automation.NodeRef;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Browser to a renderer's main thread. */
@IpcInterface
public interface Widget {
    void resize(Size size);

    /** Answers {@link WidgetHost#watchShownPart}, now and after each change. */
    void setShownPart(Rect part);

    /** Asks for {@link WidgetHost#childFrameShown}, now and after each change. */
    void watchChildFrame(FrameId child);

    /** Somebody looks or points from now on, so even a page without CSS has to be painted. */
    void watch();

    /** Says which frame of the tab has focus: the last of {@code path}, which begins at the main frame. */
    void setFocusedFrame(List<FrameId> path);

    /** Goes on with a press of Tab: from the iframe of a child that it has left, or else from the widget's edge. */
    CompletableFuture<Optional<KeyFollowUp>> advanceFocus(Optional<FrameId> fromChild, boolean backwards);

    /** Scrolls what is around the iframe of a child that could not scroll. */
    CompletableFuture<Optional<KeyFollowUp>> scrollAround(FrameId child, KeyScroll scroll);

    /** Finds the centre of an element in one of the widget's frames, and scrolls it into view if it is outside. */
    CompletableFuture<ElementPlace> locate(FrameId frame, String selector);

    /** The same, for an element that has been found already. */
    CompletableFuture<ElementPlace> locateNode(NodeRef element);

    /** The same, but nothing scrolls if a click reaches the element at the centre of its part in view. */
    CompletableFuture<ElementPlace> locatePartInView(NodeRef element);

    /** Finds a point of a child frame's viewport, and scrolls it into view if it is outside. */
    CompletableFuture<ElementPlace> reveal(FrameId child, Point inChild);

    /** Counts the matches in the text that the widget's frames show, whatever their case. */
    CompletableFuture<FindResult> find(String text);
}
