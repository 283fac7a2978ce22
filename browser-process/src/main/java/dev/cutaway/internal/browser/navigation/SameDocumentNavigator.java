package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.FrameEntry;
import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.history.SessionHistory;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.HistoryPosition;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.function.Function;

/** Navigations that keep the document: fragments, {@code pushState}, and traversals between such entries. */
public final class SameDocumentNavigator {
    private final Environment environment;
    private final FrameRegistry registry;
    private final HistoryRecorder history;
    private final Function<FrameTreeNode, NavigationEvents> newEvents;

    SameDocumentNavigator(
            Environment environment,
            FrameRegistry registry,
            HistoryRecorder history,
            Function<FrameTreeNode, NavigationEvents> newEvents) {
        this.environment = environment;
        this.registry = registry;
        this.history = history;
        this.newEvents = newEvents;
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
        } else if (host.isActive() && CommitCheck.allowsUrl(host, url)) {
            NavigationEvents events = newEvents.apply(host.frame());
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

    /** The tab moves at once, so that a script that goes back twice in a row goes two entries back. */
    void traverse(RenderFrameHost host, FrameEntry entry, NavigationEntry target) {
        host.setEntry(entry);
        host.frame().tree().history().moveTo(target);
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
        NavigationEvents events = newEvents.apply(host.frame());
        events.didStart(url, handling, true);
        environment
                .sequence()
                .whenDone(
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
        host.setDocument(host.document().withUrl(url));
        registry.didChangeUrl(host);
        events.didCommitSameDocument(url);
    }
}
