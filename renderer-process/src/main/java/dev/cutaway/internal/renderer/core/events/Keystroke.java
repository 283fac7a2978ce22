package dev.cutaway.internal.renderer.core.events;

/** A keyboard event, for the layers below the one that makes them. */
public interface Keystroke {
    String key();
}
