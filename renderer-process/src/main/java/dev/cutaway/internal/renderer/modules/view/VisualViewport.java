package dev.cutaway.internal.renderer.modules.view;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.rendering.compositor.PinchZoom;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;

/** The <a href="https://drafts.csswg.org/cssom-view/#visualViewport">part of the page that is seen</a>. It is the viewport without its scroll bars, or what a pinch has left of that. */
@WebInterface(value = "VisualViewport", handlers = "resize scroll scrollend")
final class VisualViewport extends EventTarget {
    private final DocumentScope window;

    VisualViewport(DocumentScope window) {
        this.window = window;
        FrameView.of(window.document()).ifPresent(view -> view.callbacks().onVisualViewportChange(this::fire));
    }

    @Getter
    double offsetLeft() {
        return zoom().offset().x();
    }

    @Getter
    double offsetTop() {
        return zoom().offset().y();
    }

    @Getter
    double pageLeft() {
        return WindowView.scrollX(window) + offsetLeft();
    }

    @Getter
    double pageTop() {
        return WindowView.scrollY(window) + offsetTop();
    }

    @Getter
    double width() {
        return port().width() / scale();
    }

    @Getter
    double height() {
        return port().height() / scale();
    }

    @Getter
    double scale() {
        return zoom().scale();
    }

    private PinchZoom zoom() {
        return FrameView.of(window.document())
                .map(view -> view.widget().zoomOf(view))
                .orElse(PinchZoom.NONE);
    }

    private Rect port() {
        return FrameView.of(window.document())
                .map(view -> view.layout(Trigger.SCRIPT).viewport().scrollport())
                .orElse(Rect.EMPTY);
    }
}
