package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.DocumentState;
import dev.cutaway.internal.browser.history.EntryTree;
import dev.cutaway.internal.browser.history.FrameEntry;
import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.history.SessionHistory;
import dev.cutaway.internal.protocol.frame.LocalFrameHost;
import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.VisibleEntries;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides <a href="https://html.spec.whatwg.org/multipage/browsing-the-web.html#getting-session-history-entries-for-the-navigation-api">which entries a document may know</a>, and
 * keeps its renderer's copy of them current. Nothing of another origin's entries leaves the browser, nor of any beyond them.
 */
public final class VisibleHistory {
    private final RandomGenerator random;

    public VisibleHistory(RandomGenerator random) {
        this.random = random;
    }

    EntryIdentity identityOf(FrameEntry entry) {
        EntryIdentity identity = entry.identity().orElseGet(() -> EntryIdentity.fresh(random));
        entry.setIdentity(identity);
        return identity;
    }

    /** For the entry that a document is about to commit in. */
    EntryIdentity identityFor(NavigationParams params, RenderFrameHost next) {
        FrameEntry old = params.revisit()
                .map(NavigationParams.Revisit::entry)
                .orElseGet(params.frame().current()::entry);
        if (params.history() == HistoryHandling.PUSH || !old.hasOrigin(next.origin())) {
            return EntryIdentity.fresh(random);
        }
        return HistoryRecorder.entryRevisitedBy(params, next).isPresent()
                ? identityOf(old)
                : identityOf(old).replacement(random);
    }

    /** The entries as they will be once the document has committed. */
    VisibleEntries afterCommit(NavigationParams params, RenderFrameHost next, EntryIdentity identity) {
        SessionHistory history = params.frame().tree().history();
        int index = history.positionAt(params.targetEntry().orElseGet(history::current))
                .index();
        Optional<DocumentState> document =
                HistoryRecorder.entryRevisitedBy(params, next).map(FrameEntry::document);
        boolean adds = params.history() == HistoryHandling.PUSH;
        List<FrameEntry> back = run(next, adds ? index : index - 1, -1, identity.key());
        List<FrameEntry> forward = adds ? List.of() : run(next, index + 1, 1, identity.key());
        RenderFrameHost old = params.frame().current();
        Optional<FrameEntry> previous = Optional.of(old.entry())
                .filter(entry -> !old.document().isInitial() && entry.hasOrigin(next.origin()))
                .filter(entry -> params.history() != HistoryHandling.TRAVERSE
                        || back.contains(entry)
                        || forward.contains(entry));
        return join(
                next,
                back,
                new VisibleEntries.Entry(identity, Optional.of(next.url()), true),
                forward,
                previous,
                document);
    }

    /**
     * Tells the frame's document that it is about to be left, and for what, if that is of its origin. After a redirect it is
     * not told, where Chromium hides only what another origin has redirected to.
     */
    static void willLeave(NavigationParams params, RenderFrameHost next, EntryIdentity identity) {
        RenderFrameHost old = params.frame().current();
        if (old.isActive() && old.activity().has(LocalFrameHost.ExitHandler.PAGE_SWAP)) {
            boolean known =
                    old.origin().isSameOrigin(next.origin()) && next.url().equals(params.url());
            old.connection()
                    .navigationClient()
                    .willSwapPage(
                            Optional.of(new VisibleEntries.Entry(identity, Optional.of(next.url()), false))
                                    .filter(entry -> known),
                            params.history());
        }
    }

    /** Tells a page that leaves the back/forward cache what has happened to the history meanwhile. */
    void didRestore(RenderFrameHost page, NavigationEntry left) {
        int index = page.frame().tree().history().position().index();
        for (RenderFrameHost host : page.liveSubtree()) {
            EntryIdentity identity = identityOf(host.entry());
            List<FrameEntry> back = run(host, index - 1, -1, identity.key());
            List<FrameEntry> forward = run(host, index + 1, 1, identity.key());
            Optional<FrameEntry> previous =
                    entryIn(left, host.frame()).filter(entry -> back.contains(entry) || forward.contains(entry));
            VisibleEntries.Entry own = new VisibleEntries.Entry(identity, Optional.of(host.url()), true);
            host.connection()
                    .frame()
                    .restoreEntries(join(
                            host,
                            back,
                            own,
                            forward,
                            previous,
                            Optional.of(host.entry().document())));
        }
    }

    /** Runs a change that may cut entries out of the history, and tells each document which of its own have gone. */
    void whilePruning(FrameTree tab, Runnable change) {
        List<NavigationEntry> dropped = new ArrayList<>(tab.history().entries());
        change.run();
        dropped.removeAll(tab.history().entries());
        if (dropped.isEmpty()) {
            return;
        }
        for (RenderFrameHost host : tab.root().current().liveSubtree()) {
            Set<String> kept = keysIn(tab.history().entries(), host).collect(Collectors.toSet());
            List<String> gone = keysIn(dropped, host)
                    .filter(key -> !kept.contains(key))
                    .distinct()
                    .toList();
            if (!gone.isEmpty()) {
                host.connection().frame().didDropEntries(gone);
            }
        }
    }

    /** The tab's nearest entry in which the document's frame has that key. */
    static Optional<NavigationEntry> find(RenderFrameHost host, String key, NavigationEntry from) {
        SessionHistory history = host.frame().tree().history();
        int index = history.positionAt(from).index();
        return Stream.concat(ofOwnOrigin(host, index, -1), ofOwnOrigin(host, index + 1, 1))
                .filter(entry -> keysIn(List.of(entry), host).anyMatch(key::equals))
                .findFirst();
    }

    private VisibleEntries join(
            RenderFrameHost host,
            List<FrameEntry> back,
            VisibleEntries.Entry own,
            List<FrameEntry> forward,
            Optional<FrameEntry> previous,
            Optional<DocumentState> document) {
        if (host.origin().isOpaque()) {
            return VisibleEntries.NONE;
        }
        List<VisibleEntries.Entry> entries = new ArrayList<>();
        back.forEach(entry -> entries.add(0, describe(entry, document)));
        entries.add(own);
        forward.forEach(entry -> entries.add(describe(entry, document)));
        return new VisibleEntries(entries, back.size(), previous.map(entry -> describe(entry, document)));
    }

    private VisibleEntries.Entry describe(FrameEntry entry, Optional<DocumentState> viewer) {
        boolean sameDocument = viewer.equals(Optional.of(entry.document()));
        return new VisibleEntries.Entry(
                identityOf(entry),
                Optional.of(entry.url())
                        .filter(url -> sameDocument || !entry.document().hidesUrl()),
                sameDocument);
    }

    /** The frame's entries in one direction, nearest first. Those that only other frames made count once. */
    private List<FrameEntry> run(RenderFrameHost host, int start, int step, String ownKey) {
        Set<String> seen = new HashSet<>(Set.of(ownKey));
        return ofOwnOrigin(host, start, step)
                .flatMap(entry -> entryIn(entry, host.frame()).stream())
                .filter(entry -> seen.add(identityOf(entry).key()))
                .toList();
    }

    private static Stream<NavigationEntry> ofOwnOrigin(RenderFrameHost host, int start, int step) {
        List<NavigationEntry> entries = host.frame().tree().history().entries();
        return IntStream.iterate(start, index -> index >= 0 && index < entries.size(), index -> index + step)
                .mapToObj(entries::get)
                .takeWhile(entry -> entryIn(entry, host.frame())
                        .filter(own -> own.hasOrigin(host.origin()))
                        .isPresent());
    }

    private static Stream<String> keysIn(List<NavigationEntry> entries, RenderFrameHost host) {
        return entries.stream()
                .flatMap(entry -> entryIn(entry, host.frame()).stream())
                .filter(entry -> entry.hasOrigin(host.origin()))
                .flatMap(entry -> entry.identity().stream())
                .map(EntryIdentity::key);
    }

    /** Empty where the frame's parent had another document, whose frames are others even if they have the same names. */
    private static Optional<FrameEntry> entryIn(NavigationEntry entry, FrameTreeNode frame) {
        boolean sameParent = frame.parent()
                .map(parent -> entryIn(entry, parent.frame())
                        .filter(parent.entry()::isSameDocument)
                        .isPresent())
                .orElse(true);
        return sameParent ? entry.frames().at(frame.historyPath()).map(EntryTree::entry) : Optional.empty();
    }
}
