package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.gpu.HitTestTarget;
import dev.cutaway.internal.protocol.input.InputEvent.Touch;
import dev.cutaway.internal.protocol.input.TouchAction;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a tap, a pan or a pinch of one touch, as far as the page's answers allow. The distances are Chromium's on a desktop. */
final class TouchGestures {
    /** A finger that stays this near is tapping. */
    private static final double SLOP = 15;

    private static final double NARROWEST_PINCH = 125;
    private static final Duration LONG_PRESS = Duration.ofSeconds(1);
    private static final Duration FLING = Duration.ofMillis(40);

    private enum Owner {
        UNDECIDED,
        PAGE,
        BROWSER
    }

    private final Environment environment;
    private final TouchTarget target;
    private final TapCounter taps;
    private final Map<Integer, Point> landed = new LinkedHashMap<>();
    private final Map<Integer, Point> fingers = new LinkedHashMap<>();
    private TouchAction allowed = TouchAction.AUTO;
    private Owner owner = Owner.UNDECIDED;
    private @Nullable TouchVerdict told;
    private boolean startCancelled;
    private boolean leftSlop;
    private boolean mayBeTap = true;

    /** The distance of the fingers at the last step of a pinch; zero before its first. */
    private double pinchSpan;

    private Duration began = Duration.ZERO;
    private Duration moved = Duration.ZERO;

    TouchGestures(Environment environment, TouchTarget target, TapCounter taps) {
        this.environment = environment;
        this.target = target;
        this.taps = taps;
    }

    void handle(TouchSequence.Report report, List<HitTestTarget> targets, Runnable done) {
        target.update(targets);
        switch (report.action()) {
            case START -> land(report, done);
            case MOVE -> move(report, done);
            default -> lift(report, done);
        }
    }

    private void land(TouchSequence.Report report, Runnable done) {
        report.fingers().forEach(finger -> fingers.put(finger.id(), finger.position()));
        didChangeFingers();
        began = report.time();
        mayBeTap &= fingers.size() == 1;
        target.send(Touch.Action.START, report.fingers(), owner != Owner.BROWSER, ack -> {
            startCancelled |= ack.cancelled();
            target.narrow(ack.allowed(), report.fingers().get(0).position(), here -> {
                allowed = allowed.and(here);
                done.run();
            });
        });
    }

    private void move(TouchSequence.Report report, Runnable done) {
        Point before = centre(fingers);
        boolean wasInSlop = !leftSlop;
        for (Touch.Finger finger : report.fingers()) {
            fingers.replace(finger.id(), finger.position());
            leftSlop |= finger.position()
                            .minus(landed.getOrDefault(finger.id(), finger.position()))
                            .length()
                    > SLOP;
        }
        mayBeTap &= !leftSlop;
        moved = report.time();
        Touch.Action action = mayBeTap && !startCancelled ? Touch.Action.WOBBLE : Touch.Action.MOVE;
        // A page that has cancelled neither the start nor a first move is no longer waited for.
        target.send(
                action, report.fingers(), owner == Owner.UNDECIDED || (startCancelled && owner == Owner.PAGE), ack -> {
                    Point scroll = wasInSlop
                            ? beyondSlop(centre(landed).minus(centre(fingers)))
                            : before.minus(centre(fingers));
                    if (owner == Owner.BROWSER) {
                        follow(scroll);
                    } else if (owner == Owner.UNDECIDED && leftSlop && takesOver(ack.cancelled())) {
                        target.send(Touch.Action.TAKE_OVER, List.of(), false, taken -> {});
                        target.beginPan(
                                centre(landed), allowed.confine(centre(landed).minus(centre(fingers))), () -> {
                                    follow(scroll);
                                    done.run();
                                });
                        return;
                    }
                    done.run();
                });
    }

    /** A page that cancels a move has to cancel the next one too. All else is decided once. */
    private boolean takesOver(boolean moveCancelled) {
        TouchVerdict verdict = TouchVerdict.of(
                startCancelled || moveCancelled,
                allowed,
                fingers.size(),
                centre(landed).minus(centre(fingers)));
        if (!verdict.equals(told)) {
            told = verdict;
            environment.tracer().decision("TouchGesture", verdict);
        }
        if (verdict instanceof TouchVerdict.Taken) {
            owner = Owner.BROWSER;
        } else if (startCancelled || !moveCancelled) {
            owner = Owner.PAGE;
        }
        return owner == Owner.BROWSER;
    }

    private void follow(Point scroll) {
        target.pan(allowed.confine(scroll));
        double span = span(fingers);
        if (!allowed.allowsZoom() || span < NARROWEST_PINCH) {
            pinchSpan = 0;
        } else if (pinchSpan > 0) {
            target.pinch(span / pinchSpan, centre(fingers));
            pinchSpan = span;
        } else if (Math.abs(span - span(landed)) > 2 * SLOP) {
            pinchSpan = span;
        }
    }

    private void lift(TouchSequence.Report report, Runnable done) {
        boolean ends = report.action() == Touch.Action.END;
        Point place = centre(landed);
        if (ends
                && owner == Owner.BROWSER
                && fingers.size() == 1
                && report.time().minus(moved).compareTo(FLING) < 0) {
            environment
                    .tracer()
                    .warning(
                            "not-simulated",
                            "a finger lifts while it moves, and Cutaway does not simulate the fling, so the scroll stops there");
        }
        report.fingers().forEach(finger -> fingers.remove(finger.id()));
        didChangeFingers();
        target.send(report.action(), report.fingers(), ends && owner != Owner.BROWSER, ack -> {
            if (ends && mayBeTap && !startCancelled && !ack.cancelled()) {
                tap(place, report.time());
            }
            done.run();
        });
    }

    private void tap(Point place, Duration lifted) {
        if (lifted.minus(began).compareTo(LONG_PRESS) < 0) {
            target.tap(place, taps.count(place, began, lifted));
        } else {
            environment
                    .tracer()
                    .warning(
                            "not-simulated",
                            "a finger rests for a second, and Cutaway does not simulate what a long press selects or opens");
        }
    }

    private void didChangeFingers() {
        landed.clear();
        landed.putAll(fingers);
        pinchSpan = 0;
    }

    /** The page does not jump by the way that it took to tell a pan from a tap. */
    private static Point beyondSlop(Point way) {
        return way.length() <= SLOP ? Point.ZERO : way.times(1 - SLOP / way.length());
    }

    private static Point centre(Map<Integer, Point> points) {
        return points.values().stream().reduce(Point.ZERO, Point::plus).times(1.0 / Math.max(1, points.size()));
    }

    private static double span(Map<Integer, Point> points) {
        Point centre = centre(points);
        return 2
                * points.values().stream()
                        .mapToDouble(point -> point.minus(centre).length())
                        .average()
                        .orElse(0);
    }
}
