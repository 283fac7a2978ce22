package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.events.Keystroke;
import dev.cutaway.internal.renderer.core.events.ModifierKeys;
import dev.cutaway.internal.renderer.core.events.UiEvent;
import dev.cutaway.internal.web.text.UsKey;
import java.util.List;
import java.util.Set;

/** A <a href="https://w3c.github.io/uievents/#interface-keyboardevent">key</a> of a US keyboard. */
@WebInterface("KeyboardEvent")
public final class KeyboardEvent extends UiEvent implements ModifierKeys, Keystroke {
    private final String key;
    private final String code;
    private final Set<String> modifiers;

    KeyboardEvent(String type, String key, Set<String> held) {
        super(type, EventInit.INPUT, 0);
        this.key = key;
        this.code = UsKey.of(key).code();
        this.modifiers = held.isEmpty() && UsKey.of(key).needsShift() ? Set.of("Shift") : held;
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
        return UsKey.of(key).keyCode();
    }

    @Override
    protected int which() {
        return keyCode();
    }
}
