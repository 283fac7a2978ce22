package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.internal.formats.shape.KeyShape;
import dev.cutaway.internal.recorder.devtools.DevTools;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Presses the keys of a US keyboard in one tab. */
record Keyboard(DevTools devTools, String page) {
    private static final Duration BETWEEN_EVENTS = Duration.ofMillis(10);
    /** In the order of their bits in the DevTools protocol. */
    private static final List<String> MODIFIERS = List.of("Alt", "Control", "Meta", "Shift");

    private static final int SHIFT = 8;
    /** The browser's own actions go by these numbers, not by the names. */
    private static final Map<String, Integer> KEY_CODES = Map.ofEntries(
            Map.entry("Backspace", 8),
            Map.entry("Tab", 9),
            Map.entry("Enter", 13),
            Map.entry("Shift", 16),
            Map.entry("Control", 17),
            Map.entry("Alt", 18),
            Map.entry("Escape", 27),
            Map.entry("Space", 32),
            Map.entry("PageUp", 33),
            Map.entry("PageDown", 34),
            Map.entry("End", 35),
            Map.entry("Home", 36),
            Map.entry("ArrowLeft", 37),
            Map.entry("ArrowUp", 38),
            Map.entry("ArrowRight", 39),
            Map.entry("ArrowDown", 40),
            Map.entry("Delete", 46),
            Map.entry("Meta", 91));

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
        String name = key.equals(" ") ? "Space" : key;
        String upper = key.toUpperCase(Locale.ROOT);
        String code = key.matches("[a-zA-Z]")
                ? "Key" + upper
                : key.matches("[0-9]")
                        ? "Digit" + key
                        : MODIFIERS.contains(key) ? key + "Left" : KEY_CODES.containsKey(name) ? name : "";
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
                code,
                "text",
                text,
                "modifiers",
                held == 0 && key.matches("[A-Z]") ? SHIFT : held,
                "windowsVirtualKeyCode",
                key.matches("[a-zA-Z0-9]") ? (int) upper.charAt(0) : KEY_CODES.getOrDefault(name, 0));
        devTools.listenFor(BETWEEN_EVENTS);
    }
}
