package dev.cutaway.internal.webdriver.commands;

import dev.cutaway.formats.Verb;
import dev.cutaway.internal.protocol.automation.AutomationError;
import dev.cutaway.internal.protocol.automation.NodeRef;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.simulator.automation.AutomationException;
import dev.cutaway.internal.simulator.drive.Devices;
import dev.cutaway.internal.simulator.drive.DrivenBrowser;
import dev.cutaway.internal.webdriver.input.ActionReader;
import dev.cutaway.internal.webdriver.input.Fingers;
import dev.cutaway.internal.webdriver.input.InputAction;
import dev.cutaway.internal.webdriver.input.InputState;
import dev.cutaway.internal.webdriver.input.KeyNames;
import dev.cutaway.internal.webdriver.protocol.ErrorCode;
import dev.cutaway.internal.webdriver.session.Session;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** <a href="https://w3c.github.io/webdriver/#actions">Actions</a>, tick by tick. */
final class ActionCommands {
    private static final int MOST_MOVES = 10;
    private static final int MILLIS_PER_MOVE = 16;

    private final Session session;
    private final InputState input;
    private final FrameId window;
    private final FrameId frame;

    private ActionCommands(Session session) {
        this.session = session;
        this.input = session.input();
        this.window = session.position().window();
        this.frame = session.position().frame();
    }

    static void perform(Session session, Command command) {
        List<List<InputAction>> ticks = ActionReader.ticks(command.body());
        ActionCommands player = new ActionCommands(session);
        List<InputAction> all = ticks.stream().flatMap(List::stream).toList();
        String keys = all.stream()
                .map(action -> action instanceof InputAction.Key key && key.down() ? key.value() : "")
                .collect(Collectors.joining());
        Verb verb = keys.isEmpty() ? verbOf(all) : Verb.TYPE;
        session.act(
                verb,
                keys.isEmpty() ? "(" + ticks.size() + " ticks of actions)" : KeyNames.legible(keys),
                () -> ticks.forEach(player::play));
    }

    static void release(Session session, Command command) {
        session.position().show();
        session.input().releaseAll(session.position().window());
        session.waits().afterAction();
    }

    private static Verb verbOf(List<InputAction> actions) {
        if (actions.stream().anyMatch(InputAction.OfFinger.class::isInstance)) {
            return Verb.TAP;
        }
        if (actions.stream().anyMatch(InputAction.Button.class::isInstance)) {
            return Verb.CLICK;
        }
        return actions.stream().anyMatch(InputAction.Scroll.class::isInstance) ? Verb.SCROLL : Verb.MOVE;
    }

    private void play(List<InputAction> tick) {
        DrivenBrowser browser = session.browser();
        if (session.waits().isPrompting() || !browser.documents().exists(window)) {
            return;
        }
        Instant end = browser.now()
                .plusMillis(tick.stream().mapToLong(InputAction::millis).max().orElse(0));
        for (InputAction action : tick) {
            if (action instanceof InputAction.Key key) {
                input.key(window, key.down(), key.value());
            } else if (action instanceof InputAction.Button button) {
                input.button(button.down(), button.button());
            } else if (action instanceof InputAction.Move move) {
                move(onScreen(move.target(), input.pointer()), move.millis());
            } else if (action instanceof InputAction.Scroll scroll) {
                input.wheel(onScreen(scroll.target(), input.pointer()), scroll.delta());
            }
        }
        touch(tick.stream()
                .filter(InputAction.OfFinger.class::isInstance)
                .map(InputAction.OfFinger.class::cast)
                .toList());
        browser.clock().elapse(Duration.between(browser.now(), end));
    }

    private void touch(List<InputAction.OfFinger> tick) {
        Fingers fingers = input.fingers();
        Map<String, Point> goals = new LinkedHashMap<>();
        for (InputAction.OfFinger finger : tick) {
            if (finger.action() instanceof InputAction.Move move) {
                goals.put(finger.source(), onScreen(move.target(), fingers.placeOf(finger.source())));
            } else if (finger.action() instanceof InputAction.Button button && button.down()) {
                fingers.press(finger.source());
            } else {
                fingers.lift(finger.source(), finger.action() instanceof InputAction.Cancel);
            }
        }
        long millis = tick.stream().mapToLong(InputAction::millis).max().orElse(0);
        long moves = Math.max(1, Math.min(MOST_MOVES, millis / MILLIS_PER_MOVE));
        for (long left = moves; left > 0 && !goals.isEmpty(); left--) {
            double share = 1 / (double) left;
            Map<String, Point> next = new LinkedHashMap<>();
            goals.forEach((source, goal) -> next.put(
                    source, goal.minus(goal.minus(fingers.placeOf(source)).times(1 - share))));
            session.browser().clock().elapse(Duration.ofMillis(Math.max(0, millis / moves - MILLIS_PER_MOVE)));
            fingers.moveTo(next);
        }
    }

    private void move(Point to, long millis) {
        Point way = to.minus(input.pointer());
        long moves = Math.max(1, Math.min(MOST_MOVES, millis / MILLIS_PER_MOVE));
        for (long left = moves - 1; left >= 0; left--) {
            double share = (double) left / (double) moves;
            session.browser().clock().elapse(Duration.ofMillis(Math.max(0, millis / moves - MILLIS_PER_MOVE)));
            input.moveTo(to.minus(new Point(Math.rint(way.x() * share), Math.rint(way.y() * share))));
        }
    }

    private Point onScreen(InputAction.Target target, Point pointer) {
        Devices devices = session.browser().devices();
        Point point;
        if (target.element().isPresent()) {
            Point centre = centreInView(session.element(target.element().get()));
            point = new Point(Math.floor(centre.x()), Math.floor(centre.y())).plus(target.offset());
        } else if (target.fromPointer()) {
            point = pointer.plus(target.offset());
        } else {
            requireInside(frame, target.offset());
            point = frame.equals(window) ? target.offset() : devices.locate(frame, target.offset());
        }
        requireInside(window, point);
        return point;
    }

    private Point centreInView(NodeRef element) {
        try {
            return session.browser().devices().locatePartInView(element).point();
        } catch (AutomationException failure) {
            throw failure.error() == AutomationError.WRONG_ELEMENT
                            && !StateCommands.box(session, element).isEmpty()
                    ? ErrorCode.MOVE_TARGET_OUT_OF_BOUNDS.because(String.valueOf(failure.getMessage()))
                    : failure;
        }
    }

    private void requireInside(FrameId shown, Point point) {
        Size viewport = session.browser().documents().viewport(shown);
        if (!point.clampedTo(new Point(viewport.width(), viewport.height()))
                .minus(point)
                .isZero()) {
            throw ErrorCode.MOVE_TARGET_OUT_OF_BOUNDS.because(point + " is outside the viewport, which is " + viewport);
        }
    }
}
