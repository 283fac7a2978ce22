package dev.cutaway.internal.protocol.navigation;

import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * The history entry that a frame is to go to.
 *
 * @param position the tab's history as it is on arrival
 * @param byUser whether a button of the browser asks, and no script
 */
public record Traversal(
        Url url,
        EntryIdentity identity,
        Optional<byte[]> historyState,
        ScrollState scroll,
        HistoryPosition position,
        boolean byUser) {}
