package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.EntryTree;
import dev.cutaway.internal.browser.history.FrameEntry;
import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.history.SessionHistory;
import dev.cutaway.internal.protocol.navigation.HistoryPosition;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import java.util.List;
import java.util.Optional;

/**
 * Back, forward and {@code history.go}. Only the frames whose entries differ have to move:
 * https://html.spec.whatwg.org/multipage/browsing-the-web.html#apply-the-history-step
 */
public final class HistoryTraversal {
    private final Tracer tracer;
    private final Navigator navigator;
    private final SameDocumentNavigator sameDocument;

    public HistoryTraversal(Tracer tracer, Navigator navigator, SameDocumentNavigator sameDocument) {
        this.tracer = tracer;
        this.navigator = navigator;
        this.sameDocument = sameDocument;
    }

    public void go(FrameTree tab, int offset) {
        SessionHistory history = tab.history();
        NavigationEntry from = navigator.pendingEntry(tab).orElseGet(history::current);
        Optional<NavigationEntry> found = history.atOffset(from, offset);
        if (found.isEmpty()) {
            HistoryPosition position = history.positionAt(from);
            tracer.decision(
                    "HistoryEntry",
                    new NoSuchEntry(offset, position.index() + 1, position.length()),
                    tab.root().describe());
            return;
        }
        NavigationEntry target = found.get();
        navigator.cancelAtAndBelow(tab.root(), new Navigator.Replaced(target.url()));
        if (!move(tab.root(), target.frames(), target)) {
            sameDocument.moveWithoutNavigating(tab, target);
        }
    }

    /** Sends a frame that the parser has just made to where history says it was. */
    public void restoreChild(FrameTreeNode child, EntryTree remembered) {
        if (!child.isRemoved()) {
            navigator.start(
                    NavigationParams.traversal(
                            child, new NavigationParams.Revisit(remembered.entry(), Optional.empty())),
                    Optional.empty());
        }
    }

    public static Optional<EntryTree> remembered(FrameTreeNode child) {
        return child.tree().history().current().frames().at(child.historyPath());
    }

    private boolean move(FrameTreeNode frame, EntryTree wanted, NavigationEntry target) {
        RenderFrameHost host = frame.current();
        FrameEntry entry = wanted.entry();
        boolean differs = entry != host.entry();
        boolean crashedPage = frame.isMainFrame() && !host.isActive();
        if (crashedPage || (differs && !(entry.isSameDocument(host.entry()) && SameDocumentNavigator.canStay(host)))) {
            navigator.start(
                    NavigationParams.traversal(frame, new NavigationParams.Revisit(entry, Optional.of(target))),
                    Optional.empty());
            return true;
        }
        if (differs) {
            sameDocument.traverse(host, entry, target);
        }
        boolean moved = differs;
        for (FrameTreeNode child : List.copyOf(host.children())) {
            EntryTree subtree = wanted.children().get(child.historyName());
            moved |= subtree != null && move(child, subtree, target);
        }
        return moved;
    }

    record NoSuchEntry(int offset, int entry, int length) implements Reason {
        @Override
        public String why() {
            return "the tab is at entry %d of %d, so there is nothing %d %s to go to"
                    .formatted(entry, length, Math.abs((long) offset), offset < 0 ? "back" : "forward");
        }
    }
}
