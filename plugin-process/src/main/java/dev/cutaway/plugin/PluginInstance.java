package dev.cutaway.plugin;

import org.jspecify.annotations.Nullable;

/** What one embed element's instance hears. */
public interface PluginInstance {
    /** The page has posted null, a Boolean, a Double, a String, a byte array, or a List or Map of those. */
    default void onMessage(@Nullable Object message) {}

    /** The element has this size in CSS pixels. It is called before the first message, and on every change. */
    default void onView(int width, int height) {}

    /** The element's size, place or clip, or its page's visibility, has changed. It is called before the first message too. */
    default void onViewChange(PluginView view) {}

    /**
     * Input of a kind that was {@linkplain PluginHost#requestInput asked for}. Unless it is overridden, it calls {@link #onMouse} or {@link #onKey}.
     *
     * @return for filtered input, whether it was handled: then it neither bubbles nor has its default action
     */
    default boolean onInput(PluginInput input) {
        switch (input.type()) {
            case "mousedown", "mouseup", "mousemove" -> onMouse(input.type(), input.x(), input.y());
            case "keydown", "keyup" -> onKey(input.type(), input.key());
            default -> {}
        }
        return false;
    }

    /** The element has got or lost the keyboard's focus. */
    default void onFocus(boolean focused) {}

    /** A {@code mousedown}, {@code mouseup} or {@code mousemove}, measured from the element's corner. */
    default void onMouse(String type, int x, int y) {}

    /** A {@code keydown} or {@code keyup}, with the key as the DOM names it. */
    default void onKey(String type, String key) {}

    /** The element or its page has gone. The process ends when this returns. */
    default void onDestroy() {}
}
