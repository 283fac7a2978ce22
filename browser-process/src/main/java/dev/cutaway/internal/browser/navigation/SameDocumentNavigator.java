package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.FrameEntry;
import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.history.SessionHistory;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.HistoryPosition;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Sequence;
import java.util.Optional;

/** Navigations that keep the document: fragments, {@code pushState}, and traversals between such entries. */
public final class SameDocumentNavigator {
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
    public void didCommit(RenderFrameHost host, Url url, HistoryHandling handling, Optional<byte[]> state) {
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
            history.didCommitSameDocument(host, url, handling, state);
            arrive(host, url, events);
        }
    }

    void toFragment(RenderFrameHost host, Url url, HistoryHandling asked) {
        SessionHistory list = host.frame().tree().history();
        boolean moves = !url.equals(host.url());
        boolean adds = moves && asked == HistoryHandling.PUSH;
        HistoryHandling handling = adds ? HistoryHandling.PUSH : HistoryHandling.REPLACE;
        Optional<byte[]> state = moves ? Optional.empty() : host.entry().state();
        send(
                host,
                new FrameEntry(url, state, host.entry().document()),
                handling,
                adds ? list.position().afterPush() : list.position(),
                () -> history.didCommitSameDocument(host, url, handling, state));
    }

    void traverse(RenderFrameHost host, FrameEntry entry, NavigationEntry target) {
        history.willTraverseWithinDocument(host, entry, target);
        HistoryPosition position = host.frame().tree().history().position();
        send(
                host,
                entry,
                HistoryHandling.TRAVERSE,
                position,
                () -> history.didTraverse(host.frame(), Optional.empty()));
    }

    /** For a traversal in which no frame has to move. */
    void moveWithoutNavigating(FrameTree tab, NavigationEntry target) {
        history.didTraverse(tab.root(), Optional.of(target));
    }

    private void send(
            RenderFrameHost host,
            FrameEntry entry,
            HistoryHandling handling,
            HistoryPosition position,
            Runnable record) {
        Url url = entry.url();
        NavigationEvents events = log.open(host.frame());
        events.didStart(url, handling, true);
        sequence.whenDone(
                host.connection()
                        .navigationClient()
                        .commitSameDocumentNavigation(url, handling, entry.state(), entry.scroll(), position),
                done -> {
                    if (host.isActive()) {
                        record.run();
                        arrive(host, url, events);
                        releaseParent(host);
                    } else {
                        events.didAbort(url, true);
                    }
                },
                lost -> events.didAbort(url, true));
    }

    /** A cross-origin parent gets {@code load} as for any navigation, so that it cannot test which URL its frame shows. */
    private static void releaseParent(RenderFrameHost child) {
        child.frame()
                .parent()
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
