package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.FrameEntry;
import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.Traversal;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Navigations that keep the document: fragments, {@code pushState}, and traversals between such entries. */
public final class SameDocumentNavigator implements FrameObserver {
    /** A traversal that a document has been sent. It counts only once the document has made it. */
    private record Pending(
            RenderFrameHost host,
            FrameEntry entry,
            NavigationEntry target,
            String key,
            NavigationEvents events,
            Consumer<Boolean> done) {}

    private final List<Pending> pending = new ArrayList<>();
    private final Sequence sequence;
    private final FrameRegistry registry;
    private final HistoryRecorder history;
    private final NavigationLog log;

    public SameDocumentNavigator(
            Sequence sequence, FrameRegistry registry, HistoryRecorder history, NavigationLog log) {
        this.sequence = sequence;
        this.registry = registry;
        this.history = history;
        this.log = log;
    }

    static boolean isFragmentOf(RenderFrameHost host, Url url) {
        return canStay(host) && url.fragment().isPresent() && url.equalsIgnoringFragment(host.url());
    }

    static boolean canStay(RenderFrameHost host) {
        return host.isActive() && !host.document().isErrorPage();
    }

    /** A renderer reports a navigation that it has already made. */
    public void didCommit(
            RenderFrameHost host, Url url, HistoryHandling handling, Optional<byte[]> state, EntryIdentity identity) {
        if (host.state() == RenderFrameHost.State.SPECULATIVE) {
            host.process()
                    .killFor(
                            BadMessage.NI_IN_PAGE_NAVIGATION,
                            "claimed a same-document commit in a frame that has no document");
        } else if (host.isActive()) {
            Optional<CommitCheck.Violation> violation = CommitCheck.ofUrl(url, host.process());
            if (violation.isPresent()) {
                host.process().killFor(violation.get().code(), violation.get().deed());
                return;
            }
            NavigationEvents events = log.open(host.frame());
            events.didStart(url, handling, true);
            history.didCommitSameDocument(host, url, handling, state, identity);
            arrive(host, url, events);
        }
    }

    void toFragment(RenderFrameHost host, Url url, HistoryHandling handling, boolean byUser) {
        sequence.whenDone(
                host.connection().navigationClient().navigateToFragment(url, handling, byUser),
                done -> releaseParent(host),
                lost -> {});
    }

    /** @param done hears whether the document has moved */
    void traverse(
            RenderFrameHost host,
            FrameEntry entry,
            NavigationEntry target,
            Traversal traversal,
            Consumer<Boolean> done) {
        NavigationEvents events = log.open(host.frame());
        events.didStart(entry.url(), HistoryHandling.TRAVERSE, true);
        pending.add(new Pending(host, entry, target, traversal.identity().key(), events, done));
        host.connection().navigationClient().traverseWithinDocument(traversal);
    }

    /** An answer to a traversal that nobody asked for moves nothing. */
    public void didFinishTraversal(RenderFrameHost host, String key, boolean committed) {
        pending.stream()
                .filter(traversal -> traversal.host() == host && traversal.key().equals(key))
                .findFirst()
                .ifPresent(traversal -> finish(traversal, committed));
    }

    @Override
    public void hostStateChanged(RenderFrameHost host, RenderFrameHost.State before) {
        List.copyOf(pending).stream()
                .filter(traversal -> traversal.host() == host)
                .forEach(traversal -> finish(traversal, false));
    }

    private void finish(Pending traversal, boolean committed) {
        pending.remove(traversal);
        Url url = traversal.entry().url();
        if (committed) {
            history.didTraverseWithinDocument(traversal.host(), traversal.entry(), traversal.target());
            arrive(traversal.host(), url, traversal.events());
            releaseParent(traversal.host());
        } else {
            traversal.events().didAbort(url, true);
        }
        traversal.done().accept(committed);
    }

    /** Where the tab is heading, so that a script that goes back twice in a row goes two entries back. */
    Optional<NavigationEntry> pendingEntry(FrameTree tab) {
        return pending.stream()
                .filter(traversal -> traversal.host().frame().tree() == tab)
                .map(Pending::target)
                .reduce((earlier, later) -> later);
    }

    /** The entry that the document is at once it has made the traversals that it has been sent. */
    FrameEntry entryAhead(RenderFrameHost host) {
        return pending.stream()
                .filter(traversal -> traversal.host() == host)
                .map(Pending::entry)
                .reduce(host.entry(), (earlier, later) -> later);
    }

    /** For a traversal in which no frame has to move. */
    void moveWithoutNavigating(FrameTree tab, NavigationEntry target) {
        history.didTraverse(tab.root(), Optional.of(target));
    }

    /** A cross-origin parent gets {@code load} as for any navigation, so that it cannot test which URL its frame shows. */
    private static void releaseParent(RenderFrameHost child) {
        child.frame()
                .parent()
                .filter(parent -> child.isActive())
                .ifPresent(parent -> parent.connection()
                        .frame()
                        .didChildStopLoading(
                                child.frame().id(), !parent.origin().isSameOrigin(child.origin())));
    }

    private void arrive(RenderFrameHost host, Url url, NavigationEvents events) {
        host.didNavigateWithinDocument(url);
        registry.didChangeUrl(host);
        events.didCommitSameDocument(url);
    }
}
