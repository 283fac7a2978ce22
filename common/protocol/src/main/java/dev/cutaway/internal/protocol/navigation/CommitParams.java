package dev.cutaway.internal.protocol.navigation;

import java.util.Optional;

/**
 * @param historyState {@code history.state} as the renderer serialized it, on reload and traversal
 * @param position the tab's history as it is once this document has committed
 * @param frameName {@code window.name} for the new document
 * @param stickyActivation whether the document takes over its predecessor's sticky activation
 */
public record CommitParams(
        DocumentInit document,
        HistoryHandling history,
        Optional<byte[]> historyState,
        ScrollState scroll,
        FormState forms,
        HistoryPosition position,
        VisibleEntries entries,
        String frameName,
        NavigationTimes times,
        boolean stickyActivation) {}
