package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.input.Buttons;
import dev.cutaway.internal.protocol.input.ElementPlace;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.protocol.input.InputEvent.Mouse.Action;
import dev.cutaway.internal.simulation.Work;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What a person does with the mouse, the keyboard and the fingers. A gesture that cannot be made tells {@code onProblem} why. */
public final class UserInput {
    private static final Duration BETWEEN_BUTTON_EVENTS = Duration.ofMillis(50);
    private static final Duration BETWEEN_KEY_EVENTS = Duration.ofMillis(10);
    private static final Duration BETWEEN_NOTCHES = Duration.ofMillis(20);

    /** A mouse reports 250 times a second, so about four of its moves fall into one frame. */
    private static final Duration BETWEEN_MOVES = Duration.ofMillis(4);

    private static final int MOVES = 12;
    private static final int NOTCH = 100;
    private static final int MOST_NOTCHES = 10;
    private static final int MOST_APPROACHES = 3;
    private static final List<Action> CLICK = List.of(Action.MOVE, Action.DOWN, Action.UP);
    private static final List<Action> DOWN_AND_UP = List.of(Action.DOWN, Action.UP);

    private final Environment environment;
    private final BrowserWindow window;
    private final InputRouter router;
    private final TouchScreen touchScreen;
    private Point pointer = Point.ZERO;

    public UserInput(Environment environment, FrameRegistry frames, BrowserWindow window) {
        this.environment = environment;
        this.window = window;
        this.router = new InputRouter(environment, frames, window);
        this.touchScreen = new TouchScreen(environment, window, router);
    }

    public void click(RenderFrameHost host, Spot spot, Buttons press, Consumer<ElementPlace> onProblem) {
        aim(host, spot, onProblem, (gesture, point) -> {
            if (spot instanceof Spot.Found) {
                new Pursuit(host, spot, press, onProblem).approach(gesture, point, MOST_APPROACHES);
            } else {
                useButton(gesture, point, CLICK, press);
            }
        });
    }

    /** Moves in a straight line from where the mouse was. */
    public void move(RenderFrameHost host, Spot spot, Consumer<ElementPlace> onProblem) {
        aim(host, spot, onProblem, (gesture, point) -> {
            Point way = point.minus(pointer);
            pointer = point;
            gesture.repeat(
                    MOVES,
                    BETWEEN_MOVES,
                    (number, targets) -> router.mouse(
                            targets,
                            Action.MOVE,
                            point.minus(
                                    new Point(way.x() * (MOVES - number) / MOVES, way.y() * (MOVES - number) / MOVES)),
                            Buttons.NONE));
        });
    }

    /** Turns the wheel by this many pixels; a negative number scrolls up. */
    public void scroll(RenderFrameHost host, Spot spot, long pixels, Consumer<ElementPlace> onProblem) {
        int notches = (int) Math.min(MOST_NOTCHES, (Math.abs(pixels) + NOTCH - 1) / NOTCH);
        aim(host, spot, onProblem, (gesture, point) -> {
            pointer = point;
            gesture.repeat(notches, BETWEEN_NOTCHES, (number, targets) -> {
                long share = pixels * number / notches - pixels * (number - 1) / notches;
                router.wheel(targets, point, new Point(0, (double) share), number == 1);
            });
        });
    }

    /**
     * Touches the screen.
     *
     * @param places where the fingers are at each report, counted from the spot; they land inside the window
     */
    public void touch(
            RenderFrameHost host,
            Spot spot,
            List<List<Point>> places,
            Duration pause,
            Duration rest,
            Consumer<ElementPlace> onProblem) {
        aim(host, spot, onProblem, (gesture, point) -> {
            Size screen = window.sizeOf(host.top().frame());
            Point corner = new Point(screen.width() - 1, screen.height() - 1);
            List<List<Point>> onScreen = new ArrayList<>(places.stream()
                    .map(fingers -> fingers.stream().map(point::plus).toList())
                    .toList());
            onScreen.set(
                    0,
                    onScreen.get(0).stream()
                            .map(finger -> finger.clampedTo(corner))
                            .toList());
            touchScreen.draw(gesture, onScreen, pause, rest);
        });
    }

    public TouchScreen touchScreen() {
        return touchScreen;
    }

    /** Scrolls a spot into view, and tells its point of the screen. The mouse stays where it is. */
    public void locate(RenderFrameHost host, Spot spot, Consumer<ElementPlace> onProblem, Consumer<Point> found) {
        aim(host, spot, onProblem, (gesture, point) -> {
            found.accept(point);
            gesture.end();
        });
    }

    /** One event of the mouse, at a point of the screen. */
    public void mouse(Action action, Point point, Buttons buttons) {
        pointer = point;
        environment.sequence().whenDone(window.hitTestData(), targets -> router.mouse(targets, action, point, buttons));
    }

    /** One turn of the wheel, at a point of the screen. */
    public void wheel(Point point, Point delta) {
        environment.sequence().whenDone(window.hitTestData(), targets -> router.wheel(targets, point, delta, true));
    }

    public void key(FrameTree tab, InputEvent.Key key) {
        router.key(tab, key);
    }

    public void find(FrameTree tab, String text) {
        FindInPage.count(environment, window, tab, text);
    }

    /** Holds the modifiers, and presses and releases each key in turn. A key is a character, or a name such as "Enter". */
    public void press(FrameTree tab, List<String> modifiers, List<String> keys) {
        Deque<InputEvent.Key> events = new ArrayDeque<>();
        for (String key : keys) {
            events.add(new InputEvent.Key(true, key, modifiers));
            events.add(new InputEvent.Key(false, key, modifiers));
        }
        for (int i = modifiers.size() - 1; i >= 0; i--) {
            events.addFirst(new InputEvent.Key(true, modifiers.get(i), modifiers.subList(0, i + 1)));
            events.addLast(new InputEvent.Key(false, modifiers.get(i), modifiers.subList(0, i)));
        }
        send(tab, events, environment.context().beginWork());
    }

    private void send(FrameTree tab, Deque<InputEvent.Key> events, Work work) {
        if (events.isEmpty() || tab.isClosed()) {
            work.close();
            return;
        }
        router.key(tab, events.remove());
        environment.sequence().postDelayed(BETWEEN_KEY_EVENTS, () -> send(tab, events, work));
    }

    private void useButton(Gesture gesture, Point point, List<Action> actions, Buttons press) {
        pointer = point;
        gesture.repeat(actions.size(), BETWEEN_BUTTON_EVENTS, (number, targets) -> {
            Action action = actions.get(number - 1);
            router.mouse(
                    targets,
                    action,
                    point,
                    action == Action.DOWN ? press : action == Action.UP ? press.released() : press.keysAlone());
        });
    }

    /** The mouse's own move can shift an element, as when it leaves an open menu, so a person looks again before pressing. */
    private final class Pursuit {
        private final RenderFrameHost host;
        private final Spot spot;
        private final Buttons press;
        private final Consumer<ElementPlace> onProblem;

        Pursuit(RenderFrameHost host, Spot spot, Buttons press, Consumer<ElementPlace> onProblem) {
            this.host = host;
            this.spot = spot;
            this.press = press;
            this.onProblem = onProblem;
        }

        void approach(Gesture gesture, Point point, int triesLeft) {
            pointer = point;
            gesture.repeat(2, BETWEEN_BUTTON_EVENTS, (number, targets) -> {
                if (number == 1) {
                    router.mouse(targets, Action.MOVE, point, press.keysAlone());
                } else {
                    aim(host, spot, this::didMiss, (next, now) -> didLookAgain(next, now, triesLeft - 1));
                }
            });
        }

        private void didLookAgain(Gesture gesture, Point now, int triesLeft) {
            if (now.equals(pointer)) {
                useButton(gesture, now, DOWN_AND_UP, press);
            } else if (triesLeft > 0) {
                approach(gesture, now, triesLeft);
            } else {
                useButton(gesture, now, CLICK, press);
            }
        }

        /** An element that the page has replaced under the mouse leaves the click to its successor. */
        private void didMiss(ElementPlace problem) {
            if (problem instanceof ElementPlace.At) {
                onProblem.accept(problem);
            } else {
                useButton(new Gesture(environment, window, onProblem), pointer, DOWN_AND_UP, press);
            }
        }
    }

    private void aim(
            RenderFrameHost host, Spot spot, Consumer<ElementPlace> onProblem, BiConsumer<Gesture, Point> then) {
        window.watch();
        Gesture gesture = new Gesture(environment, window, onProblem);
        new Aiming(gesture, window, environment.tracer(), point -> then.accept(gesture, point)).at(host, spot);
    }
}
