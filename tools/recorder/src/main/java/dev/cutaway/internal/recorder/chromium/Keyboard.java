package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.internal.formats.shape.KeyShape;
import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.web.text.UsKey;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Presses the keys of a US keyboard in one tab. */
record Keyboard(DevTools devTools, String page) {
    private static final Duration BETWEEN_EVENTS = Duration.ofMillis(10);
    /** In the order of their bits in the DevTools protocol. */
    private static final List<String> MODIFIERS = List.of("Alt", "Control", "Meta", "Shift");

    private static final int SHIFT = 8;

    void type(String text) {
        text.codePoints()
                .mapToObj(Character::toString)
                .forEach(key -> press(
                        switch (key) {
                            case "\n" -> "Enter";
                            case "\t" -> "Tab";
                            default -> key;
                        }));
    }

    void press(String chord) {
        press(KeyShape.split(chord), 0);
    }

    /** Holds the first key while it presses the rest. */
    private void press(List<String> keys, int held) {
        String key = keys.get(0).equals("Space") ? " " : keys.get(0);
        int holding = MODIFIERS.contains(key) ? held | 1 << MODIFIERS.indexOf(key) : held;
        key = held >= SHIFT && key.matches("[a-z]") ? key.toUpperCase(Locale.ROOT) : key;
        send("keyDown", key, holding);
        if (keys.size() > 1) {
            press(keys.subList(1, keys.size()), holding);
        }
        send("keyUp", key, held);
    }

    private void send(String type, String key, int held) {
        UsKey place = UsKey.of(key);
        String text = (held & ~SHIFT) != 0
                ? ""
                : key.equals("Enter") ? "\r" : key.codePointCount(0, key.length()) == 1 ? key : "";
        devTools.send(
                page,
                "Input.dispatchKeyEvent",
                "type",
                type,
                "key",
                key,
                "code",
                place.code(),
                "text",
                text,
                "modifiers",
                held == 0 && place.needsShift() ? SHIFT : held,
                "windowsVirtualKeyCode",
                place.keyCode());
        devTools.listenFor(BETWEEN_EVENTS);
    }
}
