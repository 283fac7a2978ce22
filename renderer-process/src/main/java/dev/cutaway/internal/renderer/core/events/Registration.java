package dev.cutaway.internal.renderer.core.events;

/** One entry of a target's listener list. */
final class Registration {
    final EventListener listener;
    final ListenerOptions options;
    boolean removed;

    Registration(EventListener listener, ListenerOptions options) {
        this.listener = listener;
        this.options = options;
    }
}
