package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.InputEvent.Touch;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fingers on the window. Each touch, from the first finger down to the last one up, goes its own way. */
public final class TouchScreen {

    private final Environment environment;
    private final BrowserWindow window;
    private final InputRouter router;
    private final TapCounter taps = new TapCounter();
    private final Set<Integer> down = new HashSet<>();
    private @Nullable TouchSequence sequence;

    TouchScreen(Environment environment, BrowserWindow window, InputRouter router) {
        this.environment = environment;
        this.window = window;
        this.router = router;
    }

    /** One report of the screen, with points of the screen. */
    public void report(Touch.Action action, List<Touch.Finger> fingers) {
        if (down.isEmpty() && action == Touch.Action.START) {
            sequence = new TouchSequence(environment, window, router, taps);
        }
        for (Touch.Finger finger : fingers) {
            if (action == Touch.Action.START) {
                down.add(finger.id());
            } else if (action != Touch.Action.MOVE) {
                down.remove(finger.id());
            }
        }
        if (sequence != null) {
            sequence.add(new TouchSequence.Report(action, fingers, environment.now()));
        }
    }

    /** Plays a step's touch: the fingers land at the first points, go through the others, rest and lift. */
    void draw(Gesture gesture, List<List<Point>> places, Duration pause, Duration rest) {
        taps.forget();
        List<Touch.Finger> landing = fingersAt(places.get(0));
        landing.forEach(finger -> report(Touch.Action.START, List.of(finger)));
        for (int i = 1; i < places.size(); i++) {
            List<Touch.Finger> moved = fingersAt(places.get(i));
            gesture.after(pause.multipliedBy(i), () -> report(Touch.Action.MOVE, moved));
        }
        gesture.after(pause.multipliedBy(places.size() - 1).plus(rest), () -> {
            fingersAt(places.get(places.size() - 1)).forEach(finger -> report(Touch.Action.END, List.of(finger)));
            gesture.end();
        });
    }

    private static List<Touch.Finger> fingersAt(List<Point> points) {
        return IntStream.range(0, points.size())
                .mapToObj(id -> new Touch.Finger(id, points.get(id)))
                .toList();
    }
}
