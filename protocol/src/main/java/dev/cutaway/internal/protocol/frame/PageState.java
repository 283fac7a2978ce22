package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.navigation.HistoryPosition;

/** What all frames of a tab share. */
public record PageState(HistoryPosition position, boolean visible) {}
