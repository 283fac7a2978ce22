package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.display.RenderWidgetHost;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.HitTestTarget;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.Buttons;
import dev.cutaway.internal.protocol.input.InputAck;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.trace.Reason;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Sends each event to the renderer whose surface is on top at its point, by the hit-test data of the compositor frames. */
final class InputRouter {
    private final Environment environment;
    private final FrameRegistry frames;
    private final BrowserWindow window;
    private @Nullable RenderWidgetHost hovered;

    record OnTop(String point, FrameId frame, String process, String local) implements Reason {
        @Override
        public String why() {
            return "the compositor frames have the surface of %s on top at %s, so %s gets the event, at %s in its own coordinates"
                    .formatted(frame, point, process, local);
        }
    }

    record LeftOver(FrameId child, FrameId parent, long pixels) implements Reason {
        @Override
        public String why() {
            return "nothing in %s can scroll any further, so its %d px go to %s".formatted(child, pixels, parent);
        }
    }

    /** A widget, and a point of the screen in its space. */
    private record Aim(RenderWidgetHost widget, Point point) {}

    InputRouter(Environment environment, FrameRegistry frames, BrowserWindow window) {
        this.environment = environment;
        this.frames = frames;
        this.window = window;
    }

    void mouse(List<HitTestTarget> targets, InputEvent.Mouse.Action action, Point point, Buttons buttons) {
        Aim aim = aim(targets, point);
        if (hovered != null && (aim == null || aim.widget != hovered)) {
            send(hovered, new InputEvent.Mouse(InputEvent.Mouse.Action.LEAVE, Point.ZERO, buttons));
        }
        hovered = aim == null ? null : aim.widget;
        if (aim != null) {
            if (action == InputEvent.Mouse.Action.DOWN) {
                explain(aim, point);
            }
            send(aim.widget, new InputEvent.Mouse(action, aim.point, buttons));
        }
    }

    /** The route is explained for the first notch of a scroll only. */
    void wheel(List<HitTestTarget> targets, Point point, Point delta, boolean first) {
        Aim aim = aim(targets, point);
        if (aim != null) {
            if (first) {
                explain(aim, point);
            }
            chain(aim.widget, aim.widget.input().dispatchEvent(new InputEvent.Wheel(aim.point, delta)), targets, point);
        }
    }

    Optional<RenderWidgetHost> widgetUnder(List<HitTestTarget> targets, Point point) {
        Aim aim = aim(targets, point);
        if (aim != null) {
            explain(aim, point);
        }
        return Optional.ofNullable(aim).map(Aim::widget);
    }

    /** Keys go to the focused frame, wherever the mouse is. */
    void key(FrameTree tab, InputEvent.Key key) {
        window.widgetOf(window.focusedFrame(tab).current())
                .ifPresent(widget -> new KeyRelay(environment, frames, window, widget, key).start());
    }

    /** From a widget's space to the screen; empty if it is not on the screen. */
    static Optional<Transform> toScreen(List<HitTestTarget> targets, RenderWidgetHost widget) {
        return targets.stream()
                .filter(target -> target.frame().equals(widget.root().frame().id()))
                .findFirst()
                .map(HitTestTarget::surfaceToScreen);
    }

    private void chain(
            RenderWidgetHost child, CompletableFuture<InputAck> answer, List<HitTestTarget> targets, Point point) {
        environment.sequence().whenDone(answer, ack -> {
            RenderWidgetHost parent =
                    child.root().frame().parent().flatMap(window::widgetOf).orElse(null);
            Point unused = ack.unusedScroll();
            if (parent != null && !unused.isZero()) {
                toScreen(targets, parent).flatMap(Transform::inverse).ifPresent(toParent -> {
                    environment
                            .tracer()
                            .decision(
                                    "ScrollChaining",
                                    new LeftOver(
                                            child.root().frame().id(),
                                            parent.root().frame().id(),
                                            Math.round(Math.hypot(unused.x(), unused.y()))));
                    chain(parent, parent.input().scrollBy(toParent.map(point), unused), targets, point);
                });
            }
        });
    }

    private @Nullable Aim aim(List<HitTestTarget> targets, Point point) {
        return targets.stream()
                .filter(target -> target.contains(point))
                .findFirst()
                .flatMap(target -> frames.frame(target.frame())
                        .flatMap(frame -> window.widgetOf(frame.current()))
                        .flatMap(widget -> target.surfaceToScreen()
                                .inverse()
                                .map(toWidget -> new Aim(widget, toWidget.map(point)))))
                .orElse(null);
    }

    private void explain(Aim aim, Point point) {
        RenderFrameHost root = aim.widget.root();
        environment
                .tracer()
                .decision(
                        "InputTarget",
                        new OnTop(
                                point.toString(),
                                root.frame().id(),
                                root.process().name(),
                                aim.point.toString()));
    }

    private void send(RenderWidgetHost widget, InputEvent event) {
        environment.sequence().whenDone(widget.input().dispatchEvent(event), ack -> {});
    }
}
