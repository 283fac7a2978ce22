package dev.cutaway.internal.protocol.navigation;

import java.time.Duration;

/**
 * When a navigation passed its steps in the browser process, on the clock that all processes share.
 *
 * @param fetchStart when the last request set off, which is also when the redirects ended
 * @param redirects how many there were, or 0 if any came from another origin than the document's
 */
public record NavigationTimes(
        Duration start,
        Duration firstFetchStart,
        Duration fetchStart,
        Duration responseStart,
        int redirects,
        boolean crossedOrigins) {}
