package dev.cutaway.internal.browser.display;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.gpu.CompositorFrameSink;
import dev.cutaway.internal.protocol.gpu.CompositorFrameSinkClient;
import dev.cutaway.internal.protocol.gpu.CompositorFrameSinkClientIpc;
import dev.cutaway.internal.protocol.gpu.CompositorFrameSinkIpc;
import dev.cutaway.internal.protocol.gpu.FrameSinkId;
import dev.cutaway.internal.protocol.gpu.GpuService;
import dev.cutaway.internal.protocol.input.Widget;
import dev.cutaway.internal.protocol.input.WidgetCompositor;
import dev.cutaway.internal.protocol.input.WidgetInputHandler;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import org.jspecify.annotations.Nullable;

/** The browser's side of one widget: a local root's document, with the same-process frames below it. */
public final class RenderWidgetHost {
    private final RenderFrameHost root;
    private final FrameSinkId sink;
    private final Remote<Widget> widget;
    private final Remote<WidgetCompositor> compositor;
    private final Remote<WidgetInputHandler> input;
    private @Nullable Size size;
    private boolean visible = true;

    RenderWidgetHost(
            RenderFrameHost root,
            FrameSinkId sink,
            Remote<Widget> widget,
            Remote<WidgetCompositor> compositor,
            Remote<WidgetInputHandler> input) {
        this.root = root;
        this.sink = sink;
        this.widget = widget;
        this.compositor = compositor;
        this.input = input;
    }

    /** The nearest document at or above this one whose parent is in another process. */
    public static RenderFrameHost localRootOf(RenderFrameHost host) {
        return host.frame()
                .parent()
                .filter(parent -> parent.group() == host.group())
                .map(RenderWidgetHost::localRootOf)
                .orElse(host);
    }

    public RenderFrameHost root() {
        return root;
    }

    public Widget mainThread() {
        return widget.get();
    }

    public WidgetInputHandler input() {
        return input.get();
    }

    FrameSinkId sink() {
        return sink;
    }

    /** Gives the compositor and the GPU process the two ends of new pipes. The browser keeps neither. */
    void connectTo(GpuService gpu) {
        Pipe<CompositorFrameSink> frames = Pipe.create(CompositorFrameSinkIpc.TYPE);
        Pipe<CompositorFrameSinkClient> client = Pipe.create(CompositorFrameSinkClientIpc.TYPE);
        gpu.createFrameSink(sink, frames.receiver(), client.remote());
        compositor.get().setFrameSink(frames.remote(), client.receiver());
    }

    void update(Size newSize) {
        if (!newSize.equals(size)) {
            size = newSize;
            widget.get().resize(newSize);
        }
        if (visible != (root.isActive() && root.frame().tree().isVisible())) {
            visible = !visible;
            compositor.get().setVisible(visible);
        }
    }

    void close() {
        widget.close();
        compositor.close();
        input.close();
    }
}
