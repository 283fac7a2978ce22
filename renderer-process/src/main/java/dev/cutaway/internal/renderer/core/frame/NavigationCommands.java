package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.renderer.core.scope.ScriptCalls;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** What the Navigation API may do to a window's navigations and history. */
public record NavigationCommands(Window window) {
    /** @param history empty to leave the choice between push and replace to the usual rules */
    public void navigate(Url url, Optional<HistoryHandling> history) {
        PageNavigation navigation = PageNavigation.of(window, url, NavigationIntent.Trigger.NAVIGATION_API);
        history.ifPresent(navigation::insistOn);
        if (navigation.refusal(window.frame()).isEmpty()) {
            navigation.start(window.frame());
        }
    }

    public void traverseTo(String key) {
        window.announcePolicies();
        ScriptCalls.tell(
                window, "HistoryEntry", () -> window.renderFrame().navigation().goToEntryWithKey(key));
    }

    public void updateEntry(EntryIdentity identity) {
        window.renderFrame().navigation().didUpdateEntry(identity);
    }

    /** Makes a navigation that the page has intercepted, without leaving the document and without scrolling. */
    public void commitInPlace(NavigationAttempt attempt, boolean firesPopState) {
        SameDocumentNavigation.commit(window, attempt, firesPopState);
    }

    /** Lets the browser know that a traversal that it waits for will not be made. */
    public void giveUp(NavigationAttempt attempt) {
        if (attempt.keepsDocument()) {
            attempt.traversal()
                    .ifPresent(traversal -> window.renderFrame()
                            .navigation()
                            .didFinishTraversal(traversal.identity().key(), false));
        }
    }

    /** Cancels the cross-document navigation that the browser has under way for this frame. */
    public void cancelPending() {
        window.renderFrame().navigation().stopNavigation();
    }

    public boolean canRewriteUrlTo(Url url) {
        return window.history().canRewriteUrlTo(url);
    }

    public boolean isOnInitialEmptyDocument() {
        return window.loader().isInitialEmpty();
    }

    /** Whether a {@code beforeunload}, {@code pagehide} or {@code unload} handler is running. */
    public boolean isBeingDismissed() {
        return window.lifecycle().isBeingDismissed();
    }

    /** Whether the user has touched the page since it last cancelled a traversal. */
    public boolean hasHistoryActivation() {
        return window.frame().activation().isActiveForHistory();
    }

    public void consumeHistoryActivation() {
        window.frame().activation().consumeForHistory();
    }

    public void trace(Reason outcome) {
        window.decided("NavigateEvent", outcome);
    }
}
