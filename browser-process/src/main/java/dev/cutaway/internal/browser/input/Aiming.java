package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.display.RenderWidgetHost;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.gpu.HitTestTarget;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.ElementPlace;
import dev.cutaway.internal.protocol.input.Widget;
import dev.cutaway.internal.trace.Tracer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the point of the screen that a step means, and scrolls it into view first, as a person would. */
record Aiming(Gesture gesture, BrowserWindow window, Tracer tracer, Consumer<Point> found) {
    /** Long enough for a tab that has just come to the front, or has just scrolled, to submit its frames. */
    private static final Duration TWO_FRAMES = Duration.ofMillis(36);

    void at(RenderFrameHost host, Spot spot) {
        RenderWidgetHost widget = window.widgetOf(host).orElse(null);
        if (widget == null) {
            gesture.fail(new ElementPlace.Nowhere("the frame shows nothing yet"));
        } else if (spot instanceof Spot.Match match) {
            ask(widget, widget, main -> main.locate(host.frame().id(), match.selector()));
        } else if (spot instanceof Spot.Found known) {
            ask(widget, widget, main -> main.locateNode(known.element()));
        } else if (spot instanceof Spot.InView known) {
            ask(widget, widget, main -> main.locatePartInView(known.element()));
        } else {
            Point point = spot instanceof Spot.At at
                    ? at.point()
                    : window.sizeOf(host.frame()).atOrigin().centre();
            if (widget.root() == host) {
                toScreen(widget, widget, point);
            } else {
                ask(widget, widget, main -> main.reveal(host.frame().id(), point));
            }
        }
    }

    /** @param meant the widget that holds the spot: the one asked, or one inside it */
    private void ask(
            RenderWidgetHost meant,
            RenderWidgetHost widget,
            Function<Widget, CompletableFuture<ElementPlace>> question) {
        RenderProcessHost process = widget.root().process();
        if (process.isHung()) {
            tracer.warning(
                    "hang",
                    process.name()
                            + " is stuck in a script and cannot say where the element is, so the mouse does nothing");
            gesture.end();
            return;
        }
        gesture.then(question.apply(widget.mainThread()), place -> {
            if (place instanceof ElementPlace.At at) {
                at.obstacle().ifPresent(obstacle -> gesture.meet(at.point(), obstacle));
                toScreen(meant, widget, at.point());
            } else {
                gesture.fail(place);
            }
        });
    }

    private void toScreen(RenderWidgetHost meant, RenderWidgetHost widget, Point point) {
        gesture.after(
                TWO_FRAMES,
                () -> gesture.withHitTestData(targets -> {
                    FrameId frame = widget.root().frame().id();
                    Optional<Point> visible = targets.stream()
                            .filter(target -> target.frame().equals(frame)
                                    && target.clip()
                                            .contains(target.surfaceToScreen().map(point)))
                            .findFirst()
                            .map(target -> target.surfaceToScreen().map(point));
                    Optional<RenderWidgetHost> parent =
                            widget.root().frame().parent().flatMap(window::widgetOf);
                    if (visible.isPresent()) {
                        checkOnTop(meant, targets, visible.get());
                        found.accept(visible.get());
                    } else if (parent.isPresent()) {
                        ask(meant, parent.get(), main -> main.reveal(frame, point));
                    } else {
                        gesture.then(widget.input().showZoomedPoint(point), moved -> {
                            if (moved) {
                                toScreen(meant, widget, point);
                            } else {
                                gesture.fail(
                                        new ElementPlace.Nowhere("its place, " + point + ", is outside the window"));
                            }
                        });
                    }
                }));
    }

    /** A renderer cannot see what other processes draw over it. */
    private void checkOnTop(RenderWidgetHost meant, List<HitTestTarget> targets, Point onScreen) {
        FrameTreeNode frame = meant.root().frame();
        FrameId top = targets.stream()
                .filter(target -> target.contains(onScreen))
                .map(HitTestTarget::frame)
                .findFirst()
                .orElse(frame.id());
        for (RenderFrameHost other : frame.tree().documents()) {
            if (other.frame().id().equals(top) && !other.frame().isAtOrBelow(frame)) {
                gesture.meet(onScreen, "is covered by something in " + other.url());
            }
        }
    }
}
