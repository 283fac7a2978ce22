package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.HtmlIframeElement;
import dev.cutaway.internal.renderer.rendering.view.ViewedFrame;
import java.util.Optional;

/** A window's frame, as its view sees it. */
public record FrameOnScreen(Window window) implements ViewedFrame {
    @Override
    public FrameId id() {
        return window.frame().id();
    }

    @Override
    public boolean isMainFrame() {
        return window.frame().isMain();
    }

    @Override
    public Optional<Element> localOwner() {
        return window.frame().ownerElement().map(Element.class::cast);
    }

    @Override
    public Optional<FrameId> childFrame(Element iframe) {
        return frameOf(iframe).map(Frame::id);
    }

    @Override
    public Optional<Document> localDocument(Element iframe) {
        return frameOf(iframe).flatMap(Frame::window).map(Window::document);
    }

    @Override
    public void didScrollViewport(Point offset) {
        window.history().scroll().didScroll(offset);
    }

    @Override
    public void notifyUserActivation() {
        window.notifyUserActivation();
    }

    private static Optional<Frame> frameOf(Element iframe) {
        return iframe instanceof HtmlIframeElement owner
                ? owner.frame().map(child -> ((FrameElement) child).frame())
                : Optional.empty();
    }
}
