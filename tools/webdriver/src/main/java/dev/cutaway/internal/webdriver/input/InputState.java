package dev.cutaway.internal.webdriver.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.Buttons;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.protocol.input.InputEvent.Mouse.Action;
import dev.cutaway.internal.simulator.drive.DrivenBrowser;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A session's one keyboard, one mouse and its fingers: what is held down, and where the pointer is on the screen. */
public final class InputState {
    private static final Duration AFTER_AN_EVENT = Duration.ofMillis(1);

    /** Moves and turns of the wheel reach a page with its next frame. */
    private static final Duration A_FRAME = Duration.ofMillis(17);

    private static final Duration DOUBLE_CLICK = Duration.ofMillis(500);

    private record Press(int button, Point point, Instant time, int count) {}

    private final DrivenBrowser browser;
    private final Fingers fingers;
    private final List<String> keys = new ArrayList<>();
    private Point pointer = Point.ZERO;
    private int heldButtons;
    private @Nullable Press lastPress;

    public InputState(DrivenBrowser browser) {
        this.browser = browser;
        this.fingers = new Fingers(browser);
    }

    public Fingers fingers() {
        return fingers;
    }

    public Point pointer() {
        return pointer;
    }

    /** A click that is no part of a double one. */
    public void click(Point point) {
        moveTo(new Point(Math.floor(point.x()), Math.floor(point.y())));
        lastPress = null;
        button(true, Buttons.MAIN);
        button(false, Buttons.MAIN);
        lastPress = null;
    }

    public void moveTo(Point point) {
        pointer = point;
        browser.devices().mouse(Action.MOVE, point, new Buttons(Buttons.MAIN, heldButtons, 0, modifiers()));
        browser.clock().elapse(A_FRAME);
    }

    public void button(boolean down, int button) {
        if (down == ((heldButtons & Buttons.bitOf(button)) != 0)) {
            return;
        }
        heldButtons ^= Buttons.bitOf(button);
        if (down) {
            Press last = lastPress;
            int earlier = last != null
                            && last.button == button
                            && last.point.equals(pointer)
                            && browser.now().isBefore(last.time.plus(DOUBLE_CLICK))
                    ? last.count
                    : 0;
            lastPress = new Press(button, pointer, browser.now(), earlier + 1);
        }
        browser.devices()
                .mouse(
                        down ? Action.DOWN : Action.UP,
                        pointer,
                        new Buttons(button, heldButtons, lastPress == null ? 1 : lastPress.count, modifiers()));
        browser.clock().elapse(AFTER_AN_EVENT);
    }

    public void wheel(Point point, Point delta) {
        browser.devices().wheel(point, delta);
        browser.clock().elapse(A_FRAME);
    }

    public void key(FrameId window, boolean down, String value) {
        if (!keys.remove(value) && !down) {
            return;
        } else if (down) {
            keys.add(value);
        }
        List<String> modifiers = modifiers();
        browser.devices()
                .key(window, new InputEvent.Key(down, KeyNames.of(value, modifiers.contains("Shift")), modifiers));
        browser.clock().elapse(AFTER_AN_EVENT);
    }

    /** A modifier stays down until it comes again, until the null key, or to the end. */
    public void type(FrameId window, String text) {
        List<String> held = new ArrayList<>();
        for (String value : (text.replace("\r\n", "\n") + KeyNames.NULL)
                .codePoints()
                .mapToObj(Character::toString)
                .toList()) {
            if (value.equals(KeyNames.NULL)) {
                held.forEach(modifier -> key(window, false, modifier));
                held.clear();
            } else if (KeyNames.isModifier(value)) {
                key(window, !held.remove(value) && held.add(value), value);
            } else {
                key(window, true, value);
                key(window, false, value);
            }
        }
    }

    public void releaseAll(FrameId window) {
        fingers.releaseAll();
        List.of(Buttons.MAIN, Buttons.MIDDLE, Buttons.SECONDARY).forEach(button -> button(false, button));
        while (!keys.isEmpty()) {
            key(window, false, keys.get(keys.size() - 1));
        }
        pointer = Point.ZERO;
        lastPress = null;
    }

    private List<String> modifiers() {
        return keys.stream()
                .filter(KeyNames::isModifier)
                .map(value -> KeyNames.of(value, false))
                .distinct()
                .toList();
    }
}
