package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.TraversalFailure;
import dev.cutaway.internal.protocol.navigation.VisibleEntries;
import java.util.List;
import java.util.Optional;

/** Where the Navigation API plugs into one window. It answers through {@link NavigationCommands}. */
public interface NavigationObserver {
    /** Fires {@code navigate}. Returns false if the page has cancelled the navigation, or has taken it over. */
    boolean willNavigate(NavigationAttempt attempt);

    /** For the entry that the document is about to move to. */
    EntryIdentity identityAfter(NavigationAttempt attempt);

    /** The URL and {@code history.state} have changed; {@code popstate} is still to come. */
    void didMoveWithinDocument(NavigationAttempt attempt, EntryIdentity identity);

    void didCommitDocument(VisibleEntries entries, HistoryHandling history);

    /** A {@code javascript:} URL has put this window's document in the place of that one's. */
    void didReplaceDocumentOf(Window predecessor);

    /** Fires {@code pageswap}. */
    void willSwapPage(Optional<VisibleEntries.Entry> next, HistoryHandling history);

    void didRestoreEntries(VisibleEntries entries);

    void didDropEntries(List<String> keys);

    void didFailTraversal(String key, TraversalFailure failure);

    /** {@code window.stop()}. */
    void didStop();

    void willRemoveFrame();
}
