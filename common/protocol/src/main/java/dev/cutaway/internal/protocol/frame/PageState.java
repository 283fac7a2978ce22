package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.navigation.HistoryPosition;

/**
 * What all frames of a tab share.
 *
 * @param firesFreeze whether the browser has the {@code freeze} and {@code resume} events
 */
public record PageState(HistoryPosition position, boolean visible, boolean firesFreeze, WindowPlacement placement) {}
