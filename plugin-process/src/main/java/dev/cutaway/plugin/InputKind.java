package dev.cutaway.plugin;

/** A class of input that an instance can {@linkplain PluginHost#requestInput ask for}. Later versions may add some. */
public enum InputKind {
    /** {@code mousedown}, {@code mouseup}, {@code mousemove}, {@code mouseenter}, {@code mouseleave} and {@code contextmenu}. */
    MOUSE,

    /** {@code keydown}, {@code keypress} and {@code keyup}. */
    KEYBOARD,

    /** {@code wheel}. */
    WHEEL,

    /** {@code touchstart}, {@code touchmove}, {@code touchend} and {@code touchcancel}, once for each finger that changed. */
    TOUCH
}
