package dev.cutaway.internal.renderer.core.events;

/** Something that hears events. Two listeners are the same if they are equal. */
public interface EventListener {
    void handleEvent(Event event);
}
