package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.display.RenderWidgetHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.HitTestTarget;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.protocol.input.InputEvent.Touch;
import dev.cutaway.internal.protocol.input.TouchAck;
import dev.cutaway.internal.protocol.input.TouchAction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The widget that a touch began in, and those around it. It takes points of the screen, and gives each widget its own. */
final class TouchTarget {
    private final Environment environment;

    /** From the touched widget out to the main frame's. */
    private final List<RenderWidgetHost> widgets = new ArrayList<>();

    private List<HitTestTarget> targets = List.of();
    private @Nullable RenderWidgetHost panned;

    TouchTarget(Environment environment, BrowserWindow window, RenderWidgetHost touched) {
        this.environment = environment;
        for (RenderWidgetHost widget = touched;
                widget != null;
                widget =
                        widget.root().frame().parent().flatMap(window::widgetOf).orElse(null)) {
            widgets.add(widget);
        }
    }

    /** Frames move under the fingers as the page scrolls and zooms. */
    void update(List<HitTestTarget> latest) {
        targets = latest;
    }

    void send(Touch.Action action, List<Touch.Finger> fingers, boolean cancelable, Consumer<TouchAck> answered) {
        RenderWidgetHost widget = widgets.get(0);
        List<Touch.Finger> local = fingers.stream()
                .map(finger -> new Touch.Finger(finger.id(), point(widget, finger.position())))
                .toList();
        environment.sequence().whenDone(widget.input().dispatchTouch(new Touch(action, local, cancelable)), answered);
    }

    void tap(Point position, int count) {
        RenderWidgetHost widget = widgets.get(0);
        environment
                .sequence()
                .whenDone(widget.input().dispatchEvent(new InputEvent.Tap(point(widget, position), count)), ack -> {});
    }

    /** Narrows what the touched widget allows by the iframes around it, so no frame can zoom a page that forbids it. */
    void narrow(TouchAction allowed, Point position, Consumer<TouchAction> done) {
        narrowFrom(1, allowed, position, done);
    }

    private void narrowFrom(int index, TouchAction allowed, Point position, Consumer<TouchAction> done) {
        if (index == widgets.size()) {
            done.accept(allowed);
            return;
        }
        RenderWidgetHost widget = widgets.get(index);
        environment
                .sequence()
                .whenDone(
                        widget.input().touchActionAt(point(widget, position)),
                        outer -> narrowFrom(index + 1, allowed.and(outer.withPans()), position, done));
    }

    /** Finds the innermost widget with a scroller that can move that way. */
    void beginPan(Point position, Point direction, Runnable done) {
        beginPanFrom(0, position, direction, done);
    }

    private void beginPanFrom(int index, Point position, Point direction, Runnable done) {
        RenderWidgetHost widget = widgets.get(index);
        environment
                .sequence()
                .whenDone(widget.input().beginPan(point(widget, position), offset(widget, direction)), takes -> {
                    if (takes || index == widgets.size() - 1) {
                        panned = widget;
                        done.run();
                        return;
                    }
                    environment
                            .tracer()
                            .decision(
                                    "ScrollChaining",
                                    new InputRouter.LeftOver(
                                            widget.root().frame().id(),
                                            widgets.get(index + 1)
                                                    .root()
                                                    .frame()
                                                    .id(),
                                            Math.round(direction.length())));
                    beginPanFrom(index + 1, position, direction, done);
                });
    }

    void pan(Point delta) {
        if (panned != null && !delta.isZero()) {
            panned.input().pan(offset(panned, delta));
        }
    }

    void pinch(double factor, Point anchor) {
        widgets.get(widgets.size() - 1).input().pinch(factor, anchor);
    }

    private Point point(RenderWidgetHost widget, Point onScreen) {
        return InputRouter.toScreen(targets, widget)
                .flatMap(Transform::inverse)
                .orElse(Transform.IDENTITY)
                .map(onScreen);
    }

    private Point offset(RenderWidgetHost widget, Point onScreen) {
        return point(widget, onScreen).minus(point(widget, Point.ZERO));
    }
}
