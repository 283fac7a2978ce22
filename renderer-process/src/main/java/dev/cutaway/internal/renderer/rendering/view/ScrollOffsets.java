package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.rendering.compositor.Commit;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.ipc.Timer;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How far each of a document's scrollers is scrolled, as the main thread knows it, and where that puts a box. */
public final class ScrollOffsets {
    /** The alignment that scrolls as little as possible. */
    public static final Point NEAREST = new Point(Double.NaN, Double.NaN);

    private static final Commit.ScrollPosition UNSCROLLED = new Commit.ScrollPosition(Point.ZERO, 0);

    /** A wheel that rests for this long has ended its scroll. */
    private static final Duration WHEEL_REST = Duration.ofMillis(100);

    private final FrameView view;
    /** The document stands for its viewport. */
    private final Map<Node, Commit.ScrollPosition> positions = new LinkedHashMap<>();

    private final Set<Node> awaitingEvent = new LinkedHashSet<>();
    private final Set<Node> awaitingEnd = new LinkedHashSet<>();
    private @Nullable Timer wheelRest;

    ScrollOffsets(FrameView view) {
        this.view = view;
    }

    public Point offset(Box scroller) {
        return position(scroller).offset();
    }

    public Commit.ScrollPosition position(Box scroller) {
        return positions.getOrDefault(nodeOf(scroller), UNSCROLLED);
    }

    public void scrollTo(Box scroller, Point wanted) {
        if (scroller.isScrollContainer() && moveAndCommit(scroller, wanted)) {
            awaitingEnd.add(nodeOf(scroller));
        }
    }

    /** The compositor has scrolled, and already shows it. */
    public void didScroll(Box scroller, Point offset) {
        if (move(scroller, offset, position(scroller).revision())) {
            if (!scroller.isViewport()) {
                view.frame().didScrollElement();
            }
            awaitingEnd.add(nodeOf(scroller));
            if (wheelRest != null) {
                wheelRest.cancel();
            }
            wheelRest = view.document()
                    .scope()
                    .postDelayed(WHEEL_REST, () -> view.widget().invalidate(Stage.CLEAN));
        }
    }

    /** Whether the wheel is still turning. */
    public boolean isUnderWay() {
        return wheelRest != null && wheelRest.isPending();
    }

    /** From the page coordinates of a box to the viewport, through the transforms and scrollers around it. */
    public Transform toViewport(Box box) {
        Transform transform = box.transform();
        for (Box inner = box, outer = box.container(); outer != null; inner = outer, outer = outer.container()) {
            transform = outer.transform()
                    .times(Transform.translation(Point.ZERO.minus(scrollOf(inner, outer))))
                    .times(transform);
        }
        return transform;
    }

    /**
     * <a href="https://drafts.csswg.org/cssom-view/#scroll-a-target-into-view">Scrolls</a> all that is around a box.
     *
     * @param area the part of the box to show
     * @param alignment 0 for the start of an axis, 1 for its end, and NaN for as little as possible
     */
    public void reveal(Box box, Rect area, Point alignment) {
        Rect rect = box.transform().map(area);
        for (Box inner = box, outer = box.container(); outer != null; inner = outer, outer = outer.container()) {
            if (outer.isScrollContainer()
                    && !(outer.isViewport() && inner.style().isFixed())) {
                Rect port = outer.scrollport();
                Point now = offset(outer);
                scrollTo(
                        outer,
                        new Point(
                                aligned(rect.x() - port.x(), rect.width(), port.width(), now.x(), alignment.x()),
                                aligned(rect.y() - port.y(), rect.height(), port.height(), now.y(), alignment.y())));
            }
            rect = outer.transform().map(rect.moved(Point.ZERO.minus(scrollOf(inner, outer))));
        }
    }

    /** Whether a point of a box is inside all the scrollers around it. */
    public boolean shows(Box box, Point onPage) {
        Point point = toViewport(box).map(onPage);
        for (Box outer = box.container(); outer != null; outer = outer.container()) {
            if (outer.isScrollContainer()
                    && !toViewport(outer).map(outer.scrollport()).contains(point)) {
                return false;
            }
        }
        return true;
    }

    boolean owesEvents() {
        return !awaitingEvent.isEmpty() || (!awaitingEnd.isEmpty() && !isUnderWay());
    }

    /** Scroll events wait for the next frame, however often the offset changed. */
    void fireEvents() {
        List<Node> scrolled = List.copyOf(awaitingEvent);
        List<Node> ended = isUnderWay() ? List.of() : List.copyOf(awaitingEnd);
        awaitingEvent.clear();
        ended.forEach(awaitingEnd::remove);
        fire("scroll", scrolled);
        fire("scrollend", ended);
    }

    private static void fire(String type, List<Node> targets) {
        for (Node target : targets) {
            target.dispatch(new Event(type, target instanceof Document ? EventInit.BUBBLES : EventInit.PLAIN));
        }
    }

    /** Runs a layout, and keeps in view what was so before. */
    void anchorDuring(BoxTree boxes, Runnable layout) {
        Map<Node, ScrollAnchoring.Anchor> anchors = new HashMap<>();
        for (Node node : positions.keySet()) {
            Box box = boxIn(boxes, node);
            ScrollAnchoring.Anchor anchor =
                    box == null ? null : ScrollAnchoring.choose(box, offset(box), view.styles());
            if (anchor != null) {
                anchors.put(node, anchor);
            }
        }
        layout.run();
        for (Node node : List.copyOf(positions.keySet())) {
            Box box = boxIn(boxes, node);
            if (box == null || !box.isScrollContainer()) {
                positions.remove(node);
            } else {
                ScrollAnchoring.Anchor anchor = anchors.get(node);
                double down = anchor == null ? 0 : anchor.adjustment(box, boxes);
                moveAndCommit(box, offset(box).plus(new Point(0, down)));
            }
        }
    }

    private static @Nullable Box boxIn(BoxTree boxes, Node scroller) {
        return scroller instanceof Element element ? boxes.boxOf(element) : boxes.viewport();
    }

    private boolean moveAndCommit(Box scroller, Point wanted) {
        boolean moved = move(scroller, wanted, position(scroller).revision() + 1);
        if (moved) {
            view.invalidate(Stage.COMMIT);
        }
        return moved;
    }

    private Point scrollOf(Box inner, Box outer) {
        return !outer.isScrollContainer()
                        || (outer.isViewport() && inner.style().isFixed())
                ? Point.ZERO
                : offset(outer);
    }

    private boolean move(Box scroller, Point wanted, int revision) {
        Point offset = new Point(whole(wanted.x()), whole(wanted.y())).clampedTo(scroller.maxScroll());
        if (offset.minus(offset(scroller)).isZero()) {
            return false;
        }
        positions.put(nodeOf(scroller), new Commit.ScrollPosition(offset, revision));
        awaitingEvent.add(nodeOf(scroller));
        if (scroller.isViewport()) {
            view.frame().didScrollViewport(offset);
        }
        view.widget().invalidate(Stage.CLEAN);
        return true;
    }

    private static double whole(double pixels) {
        return Double.isFinite(pixels) ? Math.floor(pixels + 0.5) : 0;
    }

    private static double aligned(double start, double size, double port, double current, double alignment) {
        return Double.isNaN(alignment)
                ? Math.min(start, Math.max(current, start + size - port))
                : start + (size - port) * alignment;
    }

    private Node nodeOf(Box scroller) {
        return Objects.requireNonNullElse(scroller.element(), view.document());
    }
}
