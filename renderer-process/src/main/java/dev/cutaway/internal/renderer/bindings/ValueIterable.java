package dev.cutaway.internal.renderer.bindings;

/** A list that also has {@code forEach}, {@code entries}, {@code keys} and {@code values}. */
public interface ValueIterable extends IndexedProperties {}
