package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys that were held during a mouse or keyboard event. */
public interface ModifierKeys {
    /** Some of "Alt", "Control", "Meta" and "Shift". */
    Set<String> modifiers();

    static Set<String> of(Dictionary init) {
        return Stream.of("Alt", "Control", "Meta", "Shift")
                .filter(key -> init.flag((key.equals("Control") ? "ctrl" : key.toLowerCase(Locale.ROOT)) + "Key"))
                .collect(Collectors.toUnmodifiableSet());
    }

    @Operation
    default boolean getModifierState(String key) {
        return modifiers().contains(key);
    }

    @Getter
    default boolean altKey() {
        return getModifierState("Alt");
    }

    @Getter
    default boolean ctrlKey() {
        return getModifierState("Control");
    }

    @Getter
    default boolean metaKey() {
        return getModifierState("Meta");
    }

    @Getter
    default boolean shiftKey() {
        return getModifierState("Shift");
    }
}
