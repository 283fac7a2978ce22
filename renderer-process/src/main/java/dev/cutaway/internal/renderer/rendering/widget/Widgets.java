package dev.cutaway.internal.renderer.rendering.widget;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.Focus;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.rendering.compositor.Compositor;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import dev.cutaway.internal.renderer.rendering.view.ViewHost;
import dev.cutaway.internal.renderer.rendering.view.ViewedFrame;
import dev.cutaway.ipc.Sequence;
import java.util.Optional;

/** Where a renderer's frames get their views. */
public final class Widgets {
    /** One thread composites all of a renderer's widgets. */
    private record CompositorThread(Sequence sequence) {}

    private Widgets() {}

    /** Gives a frame's new document its view, and a local root a widget too. Its browser interfaces must be installed. */
    public static void show(Document document, ViewedFrame frame) {
        Agent agent = document.scope().agent();
        ViewHost parent = frame.localOwner()
                .flatMap(owner -> FrameView.of(owner.document()))
                .map(FrameView::host)
                .orElse(null);
        if (parent instanceof FrameWidget widget) {
            widget.addView(document, frame);
        } else if (frame.localOwner().isEmpty()) {
            Sequence compositor = agent.supplements()
                    .get(
                            CompositorThread.class,
                            () -> new CompositorThread(agent.process().newSequence("compositor")))
                    .sequence;
            // The window of an initial empty document may be kept for the next one.
            document.scope().supplements().find(FrameWidget.class).ifPresent(FrameWidget::close);
            document.scope()
                    .supplements()
                    .put(
                            FrameWidget.class,
                            new FrameWidget(document, frame, new Compositor.Threads(compositor, agent.sequence())))
                    .attach();
        }
    }

    /** For changes that the DOM does not show: a window's wheel listeners, or an iframe that has left the process. */
    public static void repaint(Document document) {
        FrameView.of(document).ifPresent(view -> view.invalidate(Stage.PAINT));
    }

    public static void scrollTo(Document document, Point offset) {
        FrameView.of(document)
                .ifPresent(view ->
                        view.scrolling().scrollTo(view.layout(Trigger.BROWSER).viewport(), offset));
    }

    // https://html.spec.whatwg.org/multipage/browsing-the-web.html#scroll-to-the-fragment-identifier
    public static void scrollToFragment(Document document) {
        String fragment = document.url().fragment().orElse(null);
        FrameView view = FrameView.of(document).orElse(null);
        if (fragment == null || view == null) {
            return;
        }
        BoxTree boxes = view.layout(Trigger.BROWSER);
        Box target = document.getElementById(fragment)
                .or(() -> document.descendants(Element.class)
                        .filter(link -> link.is("a") && link.attribute("name").equals(Optional.of(fragment)))
                        .findFirst())
                .map(boxes::boxOf)
                .orElse(null);
        if (target != null) {
            Focus.of(document).setStartingPoint(target.element());
            view.scrolling().reveal(target, target.borderBox(), new Point(Double.NaN, 0));
        } else if (fragment.isEmpty() || fragment.equalsIgnoreCase("top")) {
            view.scrolling().scrollTo(boxes.viewport(), Point.ZERO);
        }
    }
}
