package dev.cutaway.internal.renderer.core.events;

/**
 * A listener of the browser's own that stands just outside its target, as Firefox's chrome event handler does outside a
 * window. It is the first to capture and the last to hear, and {@code document.open} leaves it.
 */
public interface OuterListener extends EventListener {}
