package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.Traversal;
import dev.cutaway.internal.renderer.core.html.ElementNavigation;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * A navigation of a window that has not happened yet.
 *
 * @param byUser whether no script asks for it
 * @param element the link or form that leads there
 * @param historyState what {@code history.state} becomes if the document stays
 */
public record NavigationAttempt(
        Kind kind,
        Url url,
        HistoryHandling history,
        boolean byUser,
        Optional<ElementNavigation> element,
        Optional<byte[]> historyState,
        Optional<Traversal> traversal) {
    public enum Kind {
        /** To a fragment, or to another entry of this document. */
        WITHIN_DOCUMENT,
        /** {@code pushState} or {@code replaceState}. */
        HISTORY_API,
        CROSS_DOCUMENT,
        DOWNLOAD
    }

    static NavigationAttempt of(
            Kind kind, Url url, HistoryHandling history, boolean byUser, Optional<ElementNavigation> element) {
        return new NavigationAttempt(kind, url, history, byUser, element, Optional.empty(), Optional.empty());
    }

    static NavigationAttempt of(Kind kind, Traversal traversal) {
        return new NavigationAttempt(
                kind,
                traversal.url(),
                HistoryHandling.TRAVERSE,
                traversal.byUser(),
                Optional.empty(),
                traversal.historyState(),
                Optional.of(traversal));
    }

    NavigationAttempt withHistoryState(Optional<byte[]> state) {
        return new NavigationAttempt(kind, url, history, byUser, element, state, traversal);
    }

    public NavigationAttempt redirectedTo(Url newUrl, HistoryHandling newHistory) {
        return new NavigationAttempt(kind, newUrl, newHistory, byUser, element, historyState, traversal);
    }

    public boolean keepsDocument() {
        return kind == Kind.WITHIN_DOCUMENT || kind == Kind.HISTORY_API;
    }
}
