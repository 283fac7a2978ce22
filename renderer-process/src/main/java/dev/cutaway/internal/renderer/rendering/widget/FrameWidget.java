package dev.cutaway.internal.renderer.rendering.widget;

import dev.cutaway.internal.protocol.automation.NodeRef;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.ElementPlace;
import dev.cutaway.internal.protocol.input.FindResult;
import dev.cutaway.internal.protocol.input.InputAck;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.protocol.input.KeyFollowUp;
import dev.cutaway.internal.protocol.input.KeyScroll;
import dev.cutaway.internal.protocol.input.Widget;
import dev.cutaway.internal.protocol.input.WidgetCompositor;
import dev.cutaway.internal.protocol.input.WidgetCompositorIpc;
import dev.cutaway.internal.protocol.input.WidgetHost;
import dev.cutaway.internal.protocol.input.WidgetHostIpc;
import dev.cutaway.internal.protocol.input.WidgetInputHandler;
import dev.cutaway.internal.protocol.input.WidgetInputHandlerIpc;
import dev.cutaway.internal.protocol.input.WidgetIpc;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.frame.FrameOnScreen;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.ScopeObserver;
import dev.cutaway.internal.renderer.rendering.compositor.Commit;
import dev.cutaway.internal.renderer.rendering.compositor.Compositor;
import dev.cutaway.internal.renderer.rendering.compositor.MainThread;
import dev.cutaway.internal.renderer.rendering.compositor.PinchZoom;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import dev.cutaway.internal.renderer.rendering.input.FocusNavigator;
import dev.cutaway.internal.renderer.rendering.input.FormEdits;
import dev.cutaway.internal.renderer.rendering.input.KeyScroller;
import dev.cutaway.internal.renderer.rendering.input.KeyboardHandler;
import dev.cutaway.internal.renderer.rendering.input.MouseHandler;
import dev.cutaway.internal.renderer.rendering.input.PageFocus;
import dev.cutaway.internal.renderer.rendering.input.TouchHandler;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.ViewWidget;
import dev.cutaway.ipc.DisconnectedException;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One widget's main-thread side: it answers the browser, and takes its turn in each frame. */
final class FrameWidget implements Widget, ViewWidget, MainThread {
    private final GlobalScope scope;
    private final Remote<WidgetHost> browser;
    private final Compositor compositor;
    private final Pipeline pipeline;
    private final PageFocus focus;
    private final FrameClips clips;
    private @Nullable WidgetInput input;
    private final FrameView root;
    private @Nullable Size size;
    private PinchZoom zoom = PinchZoom.NONE;
    private boolean frameRequested;
    private boolean hoverIsStale;
    private @Nullable Receiver<Widget> receiver;

    FrameWidget(Document document, FrameOnScreen frame, Compositor.Threads threads) {
        scope = document.scope();
        browser = scope.browser().connect(WidgetHostIpc.TYPE);
        compositor = new Compositor(threads, this, scope.tracer(), frame.id());
        root = new FrameView(document, frame, this);
        pipeline = new Pipeline(root, (child, childSize) -> browser.get().childFrameResized(child, childSize));
        clips = new FrameClips(browser, this::iframeOf);
        focus = new PageFocus(root::withDescendants, focused -> browser.get().didFocusFrame(focused));

        focus.watch(root);
    }

    void attach() {
        Pipe<Widget> widget = Pipe.create(WidgetIpc.TYPE);
        Pipe<WidgetCompositor> control = Pipe.create(WidgetCompositorIpc.TYPE);
        Pipe<WidgetInputHandler> handler = Pipe.create(WidgetInputHandlerIpc.TYPE);
        receiver = widget.receiver().bind(scope.sequence(), this);
        compositor.start(control.receiver(), handler.receiver());
        browser.get().attach(widget.remote(), control.remote(), handler.remote());
        scope.addObserver(new ScopeObserver() {
            @Override
            public void didResume() {
                invalidate(Stage.CLEAN);
            }

            @Override
            public void didDetach() {
                close();
            }
        });
        invalidate(Stage.PAINT);
    }

    void close() {
        if (receiver != null) {
            receiver.close();
            receiver = null;
            compositor.close();
        }
    }

    void addView(Document document, FrameOnScreen frame) {
        focus.watch(new FrameView(document, frame, this));
        document.scope().onDetach(() -> invalidate(Stage.PAINT));
        invalidate(Stage.PAINT);
    }

    FormEdits editsIn(FrameView view) {
        return new FormEdits(focus, view);
    }

    @Override
    public Size size() {
        if (size == null) {
            try {
                size = browser.callSync(WidgetHost::getSize);
            } catch (DisconnectedException browserIsGone) {
                size = Size.DEFAULT_FRAME;
            }
        }
        return size;
    }

    @Override
    public Optional<Rect> shownPart() {
        return root.frame().isMainFrame() ? Optional.of(Rect.UNBOUNDED) : clips.own();
    }

    @Override
    public void setShownPart(Rect part) {
        clips.setOwn(part);
        invalidate(Stage.CLEAN);
    }

    @Override
    public void watchChildFrame(FrameId child) {
        scope.deliver(() -> clips.watch(child));
    }

    @Override
    public boolean hasFocus(FrameView view) {
        return focus.hasFocus(view);
    }

    @Override
    public void invalidate(Stage stage) {
        pipeline.invalidate(stage);
        if (!frameRequested) {
            frameRequested = true;
            compositor.requestMainFrame();
        }
    }

    @Override
    public void resize(Size newSize) {
        size = newSize;
        invalidate(Stage.CLEAN);
    }

    @Override
    public void watch() {
        pipeline.watch();
        invalidate(Stage.CLEAN);
    }

    @Override
    public void focus(FrameView view) {
        focus.focusFrame(view);
    }

    @Override
    public void setFocusedFrame(List<FrameId> path) {
        scope.deliver(() -> focus.setFocusedFrame(path));
    }

    @Override
    public CompletableFuture<Optional<KeyFollowUp>> advanceFocus(Optional<FrameId> fromChild, boolean backwards) {
        if (!isLive()) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        FocusNavigator navigator = new FocusNavigator(focus, backwards);
        return CompletableFuture.completedFuture(
                fromChild.isEmpty()
                        ? navigator.enter(root)
                        : iframeOf(fromChild.get()).flatMap(navigator::pass));
    }

    @Override
    public CompletableFuture<Optional<KeyFollowUp>> scrollAround(FrameId child, KeyScroll scroll) {
        return CompletableFuture.completedFuture(
                iframeOf(child).filter(unused -> isLive()).flatMap(iframe -> KeyScroller.scrollFrom(iframe, scroll)));
    }

    @Override
    public CompletableFuture<ElementPlace> locate(FrameId frame, String selector) {
        return CompletableFuture.completedFuture(new Locator(root).element(frame, selector));
    }

    @Override
    public CompletableFuture<ElementPlace> locateNode(NodeRef element) {
        return CompletableFuture.completedFuture(new Locator(root).element(element));
    }

    @Override
    public CompletableFuture<ElementPlace> locatePartInView(NodeRef element) {
        return CompletableFuture.completedFuture(new Locator(root).partInView(element));
    }

    @Override
    public CompletableFuture<ElementPlace> reveal(FrameId child, Point inChild) {
        return CompletableFuture.completedFuture(new Locator(root).childPoint(child, inChild));
    }

    @Override
    public CompletableFuture<FindResult> find(String text) {
        return CompletableFuture.completedFuture(TextFinder.find(root, text));
    }

    @Override
    public @Nullable Commit beginMainFrame(MainFrame frame) {
        if (!isLive()) {
            frameRequested = false;
            return null;
        }
        // Whatever the callbacks dirty is done in this very frame.
        frameRequested = true;
        handleQueued(frame);
        boolean crossed = refreshHover();
        root.withDescendants().forEach(view -> view.callbacks().run());
        if (isLive()) {
            clips.tellChanges();
        }
        Commit commit = isLive() ? pipeline.commit() : null;
        hoverIsStale |= input != null
                && input.mouse().isInside()
                && (commit != null || !frame.scrolled().isEmpty());
        frameRequested = false;
        if (isLive()) {
            for (FrameView view : root.withDescendants()) {
                view.paints().didFrame();
                view.callbacks().scheduleNext();
            }
            // A hover that moves its own element away would otherwise ask for frames without end.
            if (canRefreshHover() && !crossed) {
                invalidate(Stage.CLEAN);
            }
        }
        return commit;
    }

    @Override
    public void handleQueued(MainFrame pending) {
        if (isLive()) {
            zoom = pending.zoom();
            pipeline.didScroll(pending.scrolled());
            pending.input().forEach(event -> input().dispatch(event));
        }
    }

    @Override
    public InputAck handleInput(InputEvent event) {
        return isLive() ? new InputAck(Point.ZERO, input().dispatch(event)) : InputAck.CONSUMED;
    }

    @Override
    public PinchZoom zoomOf(FrameView view) {
        return view == root ? zoom : PinchZoom.NONE;
    }

    /** As in Chromium, what has moved under a still mouse is hovered in the next frame, once no scroll is under way. */
    private boolean refreshHover() {
        if (!canRefreshHover()) {
            return false;
        }
        hoverIsStale = false;
        return input().mouse().refreshHover();
    }

    private boolean canRefreshHover() {
        return hoverIsStale
                && root.withDescendants().stream()
                        .noneMatch(view -> view.scrolling().isUnderWay());
    }

    private Optional<Element> iframeOf(FrameId child) {
        return root.withDescendants().stream()
                .flatMap(view -> view.iframes().stream()
                        .filter(iframe -> view.frame().childFrame(iframe).equals(Optional.of(child))))
                .findFirst();
    }

    private WidgetInput input() {
        if (input == null) {
            MouseHandler mouse = new MouseHandler(pipeline::hitTest, focus);
            input = new WidgetInput(mouse, new KeyboardHandler(focus), new TouchHandler(pipeline::hitTest, mouse));
        }
        return input;
    }

    private boolean isLive() {
        return receiver != null && !scope.isDetached() && !scope.isFrozen();
    }
}
