package dev.cutaway.internal.protocol.navigation;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Browser to renderer: turns one navigation's outcome into a document. */
@IpcInterface
public interface NavigationClient {
    /**
     * Puts this provisional frame in the place of the local frame or proxy with its id. A local
     * predecessor is unloaded first, with its descendants. The reply leaves before any script of the
     * new document runs, and is empty if the frame has been removed meanwhile.
     */
    CompletableFuture<Optional<DidCommit>> commitNavigation(CommitParams params, DocumentSource source);

    /** Likewise for an error page, whose origin is opaque. It loads like any other document. */
    CompletableFuture<Optional<DidCommit>> commitFailedNavigation(CommitParams params, String error);

    /**
     * Navigates the current document to a fragment, for the user or for a frame in another process. It reports
     * that as it does its own, unless a {@code navigate} listener cancels it.
     */
    CompletableFuture<Void> navigateToFragment(Url url, HistoryHandling history, boolean byUser);

    /** Moves the current document to another of its history entries. It answers with {@code didFinishTraversal}. */
    void traverseWithinDocument(Traversal traversal);

    /**
     * The current document is about to be left, and listens for {@code pageswap}.
     *
     * @param next the entry that takes over, if the document may know it
     */
    void willSwapPage(Optional<VisibleEntries.Entry> next, HistoryHandling history);

    /** The frame's last pending navigation has ended without a commit, so the current document stays. */
    void didDropNavigation();
}
