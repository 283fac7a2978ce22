package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.gpu.HitTestTarget;
import dev.cutaway.internal.protocol.input.InputEvent.Touch;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sends one touch to the widget under its first finger. Each report waits for the answer to the one before, since that
 * decides whether it is part of a gesture.
 */
final class TouchSequence {
    /** The points are the screen's. */
    record Report(Touch.Action action, List<Touch.Finger> fingers, Duration time) {}

    private final Environment environment;
    private final BrowserWindow window;
    private final InputRouter router;
    private final TapCounter taps;
    private final Deque<Report> waiting = new ArrayDeque<>();
    private @Nullable TouchGestures gestures;

    TouchSequence(Environment environment, BrowserWindow window, InputRouter router, TapCounter taps) {
        this.environment = environment;
        this.window = window;
        this.router = router;
        this.taps = taps;
    }

    void add(Report report) {
        waiting.add(report);
        if (waiting.size() == 1) {
            sendFirst();
        }
    }

    /** A widget that dies never answers, which ends the touch. A GPU process that dies costs one report. */
    private void sendFirst() {
        environment
                .sequence()
                .whenDone(window.hitTestData(), targets -> send(waiting.element(), targets), gone -> next());
    }

    private void send(Report report, List<HitTestTarget> targets) {
        if (gestures == null && report.action == Touch.Action.START) {
            gestures = router.widgetUnder(targets, report.fingers.get(0).position())
                    .map(widget -> new TouchGestures(environment, new TouchTarget(environment, window, widget), taps))
                    .orElse(null);
        }
        if (gestures != null) {
            gestures.handle(report, targets, this::next);
        }
    }

    private void next() {
        waiting.remove();
        if (!waiting.isEmpty()) {
            sendFirst();
        }
    }
}
