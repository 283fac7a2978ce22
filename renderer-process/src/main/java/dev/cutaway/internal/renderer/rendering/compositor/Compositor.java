package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.gpu.CompositorFrame;
import dev.cutaway.internal.protocol.gpu.CompositorFrameSink;
import dev.cutaway.internal.protocol.gpu.CompositorFrameSinkClient;
import dev.cutaway.internal.protocol.gpu.TileId;
import dev.cutaway.internal.protocol.gpu.Vsync;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.InputAck;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.protocol.input.WidgetCompositor;
import dev.cutaway.internal.protocol.input.WidgetInputHandler;
import dev.cutaway.internal.renderer.rendering.paint.ElementId;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Schedules one widget's frames. At each begin-frame it offers the main thread and the animators a turn, and draws
 * without whoever has not answered by the deadline. That is why a page that is stuck in a loop still scrolls.
 */
public final class Compositor implements WidgetCompositor, CompositorFrameSinkClient {
    private static final Duration MAIN_FRAME_DEADLINE = Duration.ofMillis(8);

    /** The sequences on either side of a commit. */
    public record Threads(Sequence compositor, Sequence main) {}

    final LayerTree tree = new LayerTree();

    private final Threads threads;
    private final MainThread mainThread;
    private final Tracer tracer;
    private final FrameId frame;
    private final List<Receiver<?>> receivers = new ArrayList<>();

    private @Nullable Remote<CompositorFrameSink> sink;
    private @Nullable Timer deadline;
    /** Stands in for the begin-frame of a GPU process that has not been started. */
    private @Nullable Timer ownBeginFrame;

    private Map<ElementId, Point> scrolled = new LinkedHashMap<>();
    private List<QueuedEvent> input = new ArrayList<>();
    private boolean visible = true;
    private boolean needsMainFrame;
    private boolean mainFrameUnderWay;
    private boolean awaitsMainFrame;
    private boolean needsDraw;
    private boolean hasCommit;
    private boolean hadBeginFrame;
    private boolean awaitsBeginFrame;
    private boolean warnedOfImage;

    public Compositor(Threads threads, MainThread mainThread, Tracer tracer, FrameId frame) {
        this.threads = threads;
        this.mainThread = mainThread;
        this.tracer = tracer;
        this.frame = frame;
    }

    /** For the main thread, like {@link #requestMainFrame} and {@link #close}. */
    public void start(PendingReceiver<WidgetCompositor> control, PendingReceiver<WidgetInputHandler> handler) {
        threads.compositor.post(() -> {
            receivers.add(control.bind(threads.compositor, this));
            receivers.add(handler.bind(threads.compositor, new InputHandler(this, tracer, frame)));
        });
    }

    public void requestMainFrame() {
        threads.compositor.post(this::setNeedsMainFrame);
    }

    public void close() {
        threads.compositor.post(() -> {
            receivers.forEach(Receiver::close);
            visible = false;
            closeSink();
        });
    }

    @Override
    public void setFrameSink(
            PendingRemote<CompositorFrameSink> newSink, PendingReceiver<CompositorFrameSinkClient> client) {
        closeSink();
        sink = newSink.bind(threads.compositor);
        receivers.add(client.bind(threads.compositor, this));

        awaitsBeginFrame = false;
        needsDraw = hasCommit;
        schedule();
    }

    @Override
    public void setVisible(boolean visible) {
        this.visible = visible;
        schedule();
    }

    @Override
    public void onBeginFrame() {
        hadBeginFrame = true;
        awaitsBeginFrame = false;
        awaitsMainFrame = needsMainFrame && !mainFrameUnderWay;
        if (awaitsMainFrame) {
            beginMainFrame();
        }
        tree.animations.mutate(tree.offsets(), now(), threads.compositor, this::didMutate);
        if (awaitsMainFrame || tree.animations.isWaiting()) {
            deadline = threads.compositor.postDelayed(MAIN_FRAME_DEADLINE, this::draw);
        } else {
            draw();
        }
    }

    @Override
    public void prepareTiles(List<TileId> held) {
        if (sink == null) {
            return;
        }
        for (TileManager.Job job : tree.tiles().jobs(held, this::warnOfImage)) {
            sink.get().rasterTiles(job.record(), job.tiles());
        }
        sink.get().didPrepareTiles();
    }

    double now() {
        return threads.compositor.clock().elapsed().toNanos() / 1e6;
    }

    /** Scrolls here and now, and returns what is left over. The main thread hears of it with its next frame. */
    Point scroll(Point position, Point delta) {
        LayerTree.Latch latch = tree.latch(position, delta, now());
        return latch == null ? delta : scroll(latch, delta);
    }

    Point scroll(LayerTree.Latch latch, Point delta) {
        LayerTree.Scrolled result = tree.scroll(latch, delta);
        if (result.scroller() != null) {
            scrolled.put(result.scroller(), result.offset());
        }
        if (!result.unused().minus(delta).isZero()) {
            didMove();
        }
        return result.unused();
    }

    /** The tree has scrolled or zoomed. */
    void didMove() {
        needsDraw = true;
        setNeedsMainFrame();
    }

    /** Keeps a continuous event for the next main frame, coalesced with the one before it if they are alike. */
    void queue(InputEvent event, @Nullable Consumer<Boolean> onHandled) {
        if (input.isEmpty() || !input.get(input.size() - 1).accepts(event, onHandled != null)) {
            input.add(new QueuedEvent());
        }
        input.get(input.size() - 1).add(event, onHandled);
        setNeedsMainFrame();
    }

    void sendToMain(InputEvent event, Consumer<InputAck> onHandled) {
        MainThread.MainFrame earlier = takePending();
        threads.main.post(() -> {
            mainThread.handleQueued(earlier);
            InputAck ack = mainThread.handleInput(event);
            threads.compositor.post(() -> {
                earlier.input().forEach(QueuedEvent::didHandle);
                onHandled.accept(ack);
            });
        });
    }

    /** Hands the queued events over at once, without a frame. */
    void flush() {
        MainThread.MainFrame pending = takePending();
        threads.main.post(() -> {
            mainThread.handleQueued(pending);
            threads.compositor.post(() -> pending.input().forEach(QueuedEvent::didHandle));
        });
    }

    private void setNeedsMainFrame() {
        needsMainFrame = true;
        schedule();
    }

    private MainThread.MainFrame takePending() {
        MainThread.MainFrame pending = new MainThread.MainFrame(now(), scrolled, tree.zoom(), input);
        scrolled = new LinkedHashMap<>();
        input = new ArrayList<>();
        return pending;
    }

    private void beginMainFrame() {
        needsMainFrame = false;
        mainFrameUnderWay = true;
        MainThread.MainFrame pending = takePending();
        threads.main.post(() -> {
            Commit commit = mainThread.beginMainFrame(pending);
            threads.compositor.post(() -> didFinishMainFrame(pending, commit));
        });
    }

    private void didFinishMainFrame(MainThread.MainFrame finished, @Nullable Commit commit) {
        mainFrameUnderWay = false;
        if (commit != null) {
            tree.activate(commit);
            if (visible) {
                // An animation that has just come gets its first values in this very frame.
                tree.animations.mutate(tree.offsets(), now(), threads.compositor, this::didMutate);
            }
            hasCommit = true;
            needsDraw = true;
        }
        finished.input().forEach(QueuedEvent::didHandle);
        awaitsMainFrame = false;
        drawIfReady();
    }

    private void didMutate(boolean changed) {
        needsDraw |= changed;
        drawIfReady();
    }

    private void drawIfReady() {
        if (deadline != null && deadline.isPending() && !awaitsMainFrame && !tree.animations.isWaiting()) {
            deadline.cancel();
            draw();
        }
        schedule();
    }

    private void draw() {
        tree.animations.explainSlips(tracer);
        if (needsDraw && sink != null) {
            CompositorFrame drawn = tree.frameAt(now());
            Data data = Data.of(
                    "thread",
                    "compositor",
                    "frame",
                    frame,
                    "layers",
                    drawn.layers().size());
            tracer.event("stage", "Composite", mainFrameUnderWay ? data.and("mainThread", "busy") : data);
            sink.get().submitCompositorFrame(drawn);
        }
        needsDraw = needsDraw && tree.isAnimating(now());
        schedule();
    }

    private void schedule() {
        boolean wanted = needsDraw
                || (needsMainFrame && !mainFrameUnderWay)
                || tree.animations.wantsFrame(tree.offsets(), now());
        boolean inFrame = deadline != null && deadline.isPending();
        if (wanted && visible && !inFrame && !awaitsBeginFrame) {
            awaitsBeginFrame = true;
            if (sink != null) {
                sink.get().requestBeginFrame(!hadBeginFrame);
            } else {
                ownBeginFrame = threads.compositor.postDelayed(
                        Vsync.untilBeginFrame(threads.compositor.clock().elapsed(), !hadBeginFrame),
                        this::onBeginFrame);
            }
        }
    }

    private void warnOfImage() {
        if (!warnedOfImage) {
            warnedOfImage = true;
            tracer.warning(
                    "picture",
                    frame + " has an image that is no whole PNG, JPEG, GIF or BMP, so it is drawn as a grey box");
        }
    }

    private void closeSink() {
        if (ownBeginFrame != null) {
            ownBeginFrame.cancel();
        }
        if (sink != null) {
            sink.close();
        }
        sink = null;
    }
}
