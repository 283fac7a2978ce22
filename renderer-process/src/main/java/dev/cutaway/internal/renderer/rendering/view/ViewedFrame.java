package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import java.util.Optional;

/** What a view needs from the frame whose document it shows. */
public interface ViewedFrame {
    FrameId id();

    boolean isMainFrame();

    /** The frame's iframe element, if that is in this process. */
    Optional<Element> localOwner();

    Optional<FrameId> childFrame(Element iframe);

    /** The iframe's document, whatever its origin, if it is in this process. */
    Optional<Document> localDocument(Element iframe);

    void didScrollViewport(Point offset);

    /** A real click or key press has reached the frame. */
    void notifyUserActivation();
}
