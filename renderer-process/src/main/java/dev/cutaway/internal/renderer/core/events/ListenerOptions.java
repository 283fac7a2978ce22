package dev.cutaway.internal.renderer.core.events;

/** How a listener was added. */
public record ListenerOptions(boolean capture, boolean once, boolean passive, boolean passiveUnasked) {
    public static final ListenerOptions DEFAULT = new ListenerOptions(false, false, false, false);
}
