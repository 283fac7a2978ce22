package dev.cutaway.internal.browser.display;

import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.ServiceHost;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.gpu.Display;
import dev.cutaway.internal.protocol.gpu.FrameSinkId;
import dev.cutaway.internal.protocol.gpu.GpuService;
import dev.cutaway.internal.protocol.gpu.HitTestTarget;
import dev.cutaway.internal.protocol.gpu.SurfaceTree;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.WidgetHostIpc;
import dev.cutaway.internal.protocol.media.PictureInPictureHostIpc;
import dev.cutaway.ipc.BinderRegistry;
import dev.cutaway.ipc.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one window, which shows the front tab. It tells each widget its size, and the GPU process what goes inside what. */
public final class BrowserWindow implements FrameObserver {
    /** Changes to the frame tree come in bursts, and the GPU process needs only the last. */
    private static final Duration SETTLING = Duration.ofMillis(1);

    private final Environment environment;
    private final FrameRegistry frames;
    private final Size viewport;
    private final GpuProcessHost gpu;
    private final PictureInPicture floating;
    private final Map<RenderFrameHost, RenderWidgetHost> widgets = new LinkedHashMap<>();
    private final Map<FrameTreeNode, Size> sizes = new HashMap<>();
    private final Map<FrameTree, FrameTreeNode> focused = new HashMap<>();
    private @Nullable Display shown;
    private @Nullable Timer refresh;
    private int lastSinkId;
    private boolean watched;

    public BrowserWindow(
            Environment environment, FrameRegistry frames, ServiceHost<GpuService> gpuProcess, WindowOptions options) {
        this.environment = environment;
        this.frames = frames;
        this.viewport = options.viewport();
        this.watched = options.watched();
        this.floating = new PictureInPicture(environment, viewport, this::changed);
        frames.observe(floating);
        this.gpu = new GpuProcessHost(environment, gpuProcess, this::connectAll);
        if (watched || !options.gpuOnDemand()) {
            gpu.service();
        }
    }

    public PictureInPicture pictureInPicture() {
        return floating;
    }

    public void offerTo(BinderRegistry<RenderFrameHost> interfaces) {
        interfaces.allow(PictureInPictureHostIpc.TYPE, floating::bind);
        interfaces.allow(
                WidgetHostIpc.TYPE,
                (host, receiver) ->
                        receiver.bind(environment.sequence(), new WidgetCalls(host, this, environment, frames)));
    }

    /** The widget that draws a document; empty if its renderer has crashed, or has not made one yet. */
    public Optional<RenderWidgetHost> widgetOf(RenderFrameHost host) {
        return Optional.ofNullable(widgets.get(RenderWidgetHost.localRootOf(host)));
    }

    /** A tab's widgets, parents first. */
    public List<RenderWidgetHost> widgetsOf(FrameTree tab) {
        return tab.documents().stream()
                .map(widgets::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Has every page painted from now on, since hit tests and pictures need that. It takes a frame. */
    public void watch() {
        if (!watched) {
            watched = true;
            gpu.service();
            widgets.values().forEach(widget -> widget.mainThread().watch());
        }
    }

    /** The GPU process that runs now, or a new one. */
    public GpuService gpu() {
        return gpu.service();
    }

    public Size sizeOf(FrameTreeNode frame) {
        return frame.isMainFrame()
                ? frame.tree().placement().bounds().size()
                : sizes.getOrDefault(frame, Size.DEFAULT_FRAME);
    }

    /** The frame that gets the tab's keys. */
    public FrameTreeNode focusedFrame(FrameTree tab) {
        FrameTreeNode frame = focused.get(tab);
        return frame != null && tab.documents().contains(frame.current()) ? frame : tab.root();
    }

    /** Fails if the GPU process dies before it answers. */
    public CompletableFuture<List<HitTestTarget>> hitTestData() {
        show();
        return gpu.service().getHitTestData();
    }

    /** Has the front tab rastered and drawn. The callback is not called if the GPU process dies first. */
    public void capture(Consumer<Picture> done) {
        show();
        environment.sequence().whenDone(gpu.service().capture(gpu.mode()), capture -> done.accept(Picture.of(capture)));
    }

    @Override
    public void tabVisibilityChanged(FrameTree tab) {
        changed();
    }

    @Override
    public void tabPlaced(FrameTree tab) {
        changed();
    }

    @Override
    public void documentCreated(RenderFrameHost host) {
        changed();
    }

    @Override
    public void hostStateChanged(RenderFrameHost host, RenderFrameHost.State before) {
        if (host.state() == RenderFrameHost.State.CRASHED) {
            hostDestroyed(host);
        }
        changed();
    }

    @Override
    public void hostDestroyed(RenderFrameHost host) {
        Optional.ofNullable(widgets.remove(host)).ifPresent(RenderWidgetHost::close);
    }

    @Override
    public void frameRemoved(FrameTreeNode frame) {
        sizes.remove(frame);
        focused.values().remove(frame);
        changed();
    }

    FrameSinkId nextSinkId() {
        return new FrameSinkId(++lastSinkId);
    }

    void add(RenderWidgetHost widget) {
        RenderFrameHost root = widget.root();
        if (RenderWidgetHost.localRootOf(root) != root
                || root.state() == RenderFrameHost.State.DESTROYED
                || widgets.putIfAbsent(root, widget) != null) {
            widget.close();
            return;
        }
        widget.update(sizeOf(root.frame()));
        if (watched) {
            widget.mainThread().watch();
        }
        if (gpu.isRunning()) {
            widget.connectTo(gpu.service());
        }
        FrameTreeNode focus = focusedFrame(root.frame().tree());
        if (!focus.isMainFrame()) {
            widget.mainThread().setFocusedFrame(pathTo(focus));
        }
        changed();
    }

    void resize(FrameTreeNode frame, Size size) {
        sizes.put(frame, size);
        Optional.ofNullable(widgets.get(frame.current())).ifPresent(widget -> widget.update(size));
    }

    void focus(FrameTreeNode frame) {
        focused.put(frame.tree(), frame);
        widgetsOf(frame.tree()).forEach(widget -> widget.mainThread().setFocusedFrame(pathTo(frame)));
    }

    private static List<FrameId> pathTo(FrameTreeNode frame) {
        List<FrameId> path = new ArrayList<>(List.of(frame.id()));
        frame.ancestors().forEach(ancestor -> path.add(0, ancestor.frame().id()));
        return path;
    }

    private void connectAll(GpuService launched) {
        widgets.values().forEach(widget -> widget.connectTo(launched));
        shown = null;
        show();
    }

    private void changed() {
        if (refresh == null || !refresh.isPending()) {
            refresh = environment.sequence().postDelayed(SETTLING, this::show);
        }
    }

    private void show() {
        widgets.values().forEach(widget -> widget.update(sizeOf(widget.root().frame())));
        if (!gpu.isRunning()) {
            return;
        }
        Size screen = frames.frontTab()
                .map(FrameTree::placement)
                .map(place ->
                        place.ownWindow() ? place.screen() : place.bounds().size())
                .orElse(viewport);
        Display display = new Display(
                screen, frames.frontTab().map(tab -> surfaceOf(tab.root().current())), floating.shownOn(screen));
        if (!display.equals(shown)) {
            shown = display;
            gpu.service().setDisplay(display);
        }
    }

    private SurfaceTree surfaceOf(RenderFrameHost root) {
        return new SurfaceTree(
                root.frame().id(),
                root.process().name(),
                Optional.ofNullable(widgets.get(root)).map(RenderWidgetHost::sink),
                root.state() == RenderFrameHost.State.CRASHED,
                surfacesBelow(root).toList());
    }

    private Stream<SurfaceTree> surfacesBelow(RenderFrameHost parent) {
        return parent.children().stream()
                .map(FrameTreeNode::current)
                .flatMap(child -> child.group() == parent.group() ? surfacesBelow(child) : Stream.of(surfaceOf(child)));
    }
}
