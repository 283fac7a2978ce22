package dev.cutaway.internal.browser.display;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.Widget;
import dev.cutaway.internal.protocol.input.WidgetCompositor;
import dev.cutaway.internal.protocol.input.WidgetHost;
import dev.cutaway.internal.protocol.input.WidgetInputHandler;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Sequence;
import java.util.concurrent.CompletableFuture;

/** Answers one widget, and checks that it speaks only of its own frames. */
record WidgetCalls(RenderFrameHost root, BrowserWindow window, Environment environment, FrameRegistry frames)
        implements WidgetHost {
    /** No layout is larger; a renderer cannot make another allocate without end. */
    private static final double LONGEST_SIDE = 33_554_432;

    @Override
    public void attach(
            PendingRemote<Widget> widget,
            PendingRemote<WidgetCompositor> compositor,
            PendingRemote<WidgetInputHandler> input) {
        Sequence sequence = environment.sequence();
        window.add(new RenderWidgetHost(
                root, window.nextSinkId(), widget.bind(sequence), compositor.bind(sequence), input.bind(sequence)));
    }

    @Override
    public CompletableFuture<Size> getSize() {
        return CompletableFuture.completedFuture(window.sizeOf(root.frame()));
    }

    // A frame that is not the widget's may be an honest race with a navigation, so it is ignored without a kill.
    @Override
    public void childFrameResized(FrameId child, Size size) {
        frames.frame(child)
                .filter(frame -> frame.parent().filter(this::isOwn).isPresent())
                .ifPresent(frame -> window.resize(frame, new Size(bounded(size.width()), bounded(size.height()))));
    }

    @Override
    public void watchShownPart() {
        root.frame()
                .parent()
                .flatMap(window::widgetOf)
                .ifPresent(parent ->
                        parent.mainThread().watchChildFrame(root.frame().id()));
    }

    @Override
    public void childFrameShown(FrameId child, Rect part) {
        Rect checked = new Rect(bounded(part.x()), bounded(part.y()), bounded(part.width()), bounded(part.height()));
        frames.frame(child)
                .filter(frame -> frame.parent().filter(this::isOwn).isPresent() && !isOwn(frame.current()))
                .flatMap(frame -> window.widgetOf(frame.current()))
                .ifPresent(widget -> widget.mainThread().setShownPart(checked));
    }

    @Override
    public void didFocusFrame(FrameId focused) {
        frames.frame(focused).filter(frame -> isOwn(frame.current())).ifPresent(window::focus);
    }

    private boolean isOwn(RenderFrameHost host) {
        return RenderWidgetHost.localRootOf(host) == root;
    }

    private static double bounded(double length) {
        return length > 0 ? Math.min(length, LONGEST_SIDE) : 0;
    }
}
