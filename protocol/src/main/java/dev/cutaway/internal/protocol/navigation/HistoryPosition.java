package dev.cutaway.internal.protocol.navigation;

/** Where a tab stands in its joint session history. */
public record HistoryPosition(int index, int length) {}
