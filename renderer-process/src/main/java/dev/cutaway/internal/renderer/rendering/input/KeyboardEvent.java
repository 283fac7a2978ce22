package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.events.Keystroke;
import dev.cutaway.internal.renderer.core.events.ModifierKeys;
import dev.cutaway.internal.renderer.core.events.UiEvent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A <a href="https://w3c.github.io/uievents/#interface-keyboardevent">key</a> of a US keyboard. */
@WebInterface("KeyboardEvent")
public final class KeyboardEvent extends UiEvent implements ModifierKeys, Keystroke {
    private static final Map<String, Integer> KEY_CODES = Map.ofEntries(
            Map.entry("Backspace", 8),
            Map.entry("Tab", 9),
            Map.entry("Enter", 13),
            Map.entry("Shift", 16),
            Map.entry("Control", 17),
            Map.entry("Alt", 18),
            Map.entry("Meta", 91),
            Map.entry("Escape", 27),
            Map.entry(" ", 32),
            Map.entry("PageUp", 33),
            Map.entry("PageDown", 34),
            Map.entry("End", 35),
            Map.entry("Home", 36),
            Map.entry("ArrowLeft", 37),
            Map.entry("ArrowUp", 38),
            Map.entry("ArrowRight", 39),
            Map.entry("ArrowDown", 40),
            Map.entry("Delete", 46));

    private final String key;
    private final String code;
    private final Set<String> modifiers;

    KeyboardEvent(String type, String key, Set<String> held) {
        super(type, EventInit.INPUT, 0);
        this.key = key;
        this.code = key.equals(" ")
                ? "Space"
                : !isCharacter(key)
                        ? key + (isModifier(key) ? "Left" : "")
                        : key.matches("[0-9]")
                                ? "Digit" + key
                                : key.matches("[a-zA-Z]") ? "Key" + key.toUpperCase(Locale.ROOT) : "";
        this.modifiers = held.isEmpty() && key.matches("[A-Z]") ? Set.of("Shift") : held;
    }

    @Constructor
    KeyboardEvent(String type, Dictionary init) {
        super(type, init);
        this.key = init.string("key").orElse("");
        this.code = init.string("code").orElse("");
        this.modifiers = ModifierKeys.of(init);
    }

    static boolean isModifier(String key) {
        return List.of("Alt", "Control", "Meta", "Shift").contains(key);
    }

    static boolean isCharacter(String key) {
        return key.codePointCount(0, key.length()) == 1;
    }

    @Override
    public Set<String> modifiers() {
        return modifiers;
    }

    @Getter
    @Override
    public String key() {
        return key;
    }

    @Getter
    String code() {
        return code;
    }

    @Getter
    boolean repeat() {
        return false;
    }

    @Getter
    int charCode() {
        return !type().equals("keypress") || !isTrusted() ? 0 : key.equals("Enter") ? '\r' : key.codePointAt(0);
    }

    @Getter
    int keyCode() {
        if (charCode() != 0 || !isTrusted()) {
            return charCode();
        }
        return code.startsWith("Key") || code.startsWith("Digit")
                ? code.charAt(code.length() - 1)
                : KEY_CODES.getOrDefault(key, 0);
    }

    @Override
    protected int which() {
        return keyCode();
    }
}
