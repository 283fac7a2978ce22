package dev.cutaway.internal.renderer.widget;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.compositor.Compositor;
import dev.cutaway.internal.renderer.css.Stage;
import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.Element;
import dev.cutaway.internal.renderer.layout.Box;
import dev.cutaway.internal.renderer.scope.Agent;
import dev.cutaway.internal.renderer.view.FrameView;
import dev.cutaway.internal.renderer.view.Trigger;
import dev.cutaway.internal.renderer.view.ViewHost;
import dev.cutaway.internal.renderer.view.ViewedFrame;
import dev.cutaway.ipc.Sequence;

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
            new FrameWidget(document, frame, new Compositor.Threads(compositor, agent.sequence())).attach();
        }
    }

    /** An iframe's document has moved to another process, or come back, so that its box is painted differently. */
    public static void childFrameChanged(Document parent) {
        FrameView.of(parent).ifPresent(view -> view.invalidate(Stage.PAINT));
    }

    /** Scrolls to the target of a fragment. */
    public static void scrollTo(Element target) {
        FrameView.of(target.document()).ifPresent(view -> {
            Box box = view.layout(Trigger.BROWSER).boxOf(target);
            if (box != null) {
                view.scrolling().reveal(box, box.borderBox(), new Point(Double.NaN, 0));
            }
        });
    }
}
