package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.display.RenderWidgetHost;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.ElementPlace;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.protocol.input.KeyFollowUp;
import dev.cutaway.internal.protocol.input.KeyScroll;
import dev.cutaway.internal.trace.Reason;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * Sends one key event to a widget, and carries what it leaves undone from process to process, as Chromium's
 * AdvanceFocus and BubbleLogicalScrollInParentFrame do. A follow-up that does not fit the key, or that names a frame
 * which is not the widget's child, is dropped without a kill, since it may be an honest race with a navigation.
 */
final class KeyRelay {
    private final Environment environment;
    private final FrameRegistry frames;
    private final BrowserWindow window;
    private final RenderWidgetHost first;
    private final InputEvent.Key key;
    /** Tab enters a frame only once, so two renderers cannot pass it back and forth for ever. */
    private final Set<FrameId> entered = new HashSet<>();

    record KeyLeftOver(FrameId child, FrameId parent) implements Reason {
        @Override
        public String why() {
            return "nothing in %s can scroll any further, so the key scrolls %s".formatted(child, parent);
        }
    }

    record NextStopElsewhere(FrameId from, FrameId to, String process) implements Reason {
        @Override
        public String why() {
            return "the order of the Tab key leads from %s to %s, so %s looks for the next stop"
                    .formatted(from, to, process);
        }
    }

    KeyRelay(
            Environment environment,
            FrameRegistry frames,
            BrowserWindow window,
            RenderWidgetHost first,
            InputEvent.Key key) {
        this.environment = environment;
        this.frames = frames;
        this.window = window;
        this.first = first;
        this.key = key;
    }

    void start() {
        environment.sequence().whenDone(first.input().dispatchEvent(key), ack -> {
            if (key.down()) {
                ack.followUp().ifPresent(followUp -> follow(first, followUp));
            }
        });
    }

    private void follow(RenderWidgetHost from, KeyFollowUp followUp) {
        boolean isTab = key.key().equals("Tab");
        if (!from.root().isActive()) {
            return;
        }
        if (followUp instanceof KeyFollowUp.ScrollParent) {
            KeyScroll.of(key.key(), shift()).ifPresent(scroll -> scrollParent(from, scroll));
        } else if (isTab && followUp instanceof KeyFollowUp.Reveal reveal) {
            reveal(from, reveal.point());
        } else if (isTab && focusHasStayed()) {
            if (followUp instanceof KeyFollowUp.FocusChild into) {
                enter(from, into.child());
            } else {
                parentOf(from).ifPresent(parent -> advance(from, parent, Optional.of(idOf(from))));
            }
        }
    }

    private void scrollParent(RenderWidgetHost child, KeyScroll scroll) {
        parentOf(child).ifPresent(parent -> {
            environment.tracer().decision("ScrollChaining", new KeyLeftOver(idOf(child), idOf(parent)));
            await(parent, parent.mainThread().scrollAround(idOf(child), scroll));
        });
    }

    private void enter(RenderWidgetHost parent, FrameId childId) {
        FrameTreeNode child = frames.frame(childId)
                .filter(frame -> frame.parent().flatMap(window::widgetOf).equals(Optional.of(parent)))
                .orElse(null);
        if (child == null || !entered.add(childId)) {
            return;
        }
        // A crashed frame has no widget, and is passed over.
        window.widgetOf(child.current())
                .filter(widget -> widget != parent)
                .ifPresentOrElse(
                        widget -> advance(parent, widget, Optional.empty()),
                        () -> await(parent, parent.mainThread().advanceFocus(Optional.of(childId), shift())));
    }

    private void advance(RenderWidgetHost from, RenderWidgetHost to, Optional<FrameId> fromChild) {
        environment
                .tracer()
                .decision(
                        "AdvanceFocus",
                        new NextStopElsewhere(
                                idOf(from), idOf(to), to.root().process().name()));
        await(to, to.mainThread().advanceFocus(fromChild, shift()));
    }

    private void reveal(RenderWidgetHost child, Point point) {
        parentOf(child)
                .ifPresent(parent -> environment
                        .sequence()
                        .whenDone(parent.mainThread().reveal(idOf(child), point), place -> {
                            if (place instanceof ElementPlace.At at) {
                                reveal(parent, at.point());
                            }
                        }));
    }

    private void await(RenderWidgetHost widget, CompletableFuture<Optional<KeyFollowUp>> answer) {
        environment.sequence().whenDone(answer, next -> next.ifPresent(followUp -> follow(widget, followUp)));
    }

    /** A slow renderer may answer after the person has clicked elsewhere. */
    private boolean focusHasStayed() {
        return window.widgetOf(window.focusedFrame(first.root().frame().tree()).current())
                .equals(Optional.of(first));
    }

    private boolean shift() {
        return key.modifiers().contains("Shift");
    }

    private Optional<RenderWidgetHost> parentOf(RenderWidgetHost widget) {
        return widget.root().frame().parent().flatMap(window::widgetOf);
    }

    private static FrameId idOf(RenderWidgetHost widget) {
        return widget.root().frame().id();
    }
}
