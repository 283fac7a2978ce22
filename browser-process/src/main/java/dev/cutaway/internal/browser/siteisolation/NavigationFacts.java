package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/**
 * All that the choice of a group, a SiteInstance and a process depends on.
 *
 * @param entryInstance the SiteInstance that the history entry remembers, for a traversal or reload
 * @param initiatorInstance that of the document that asked
 * @param openerPolicyMismatch why COOP asks for a new group, if it does
 * @param speculativeInstance the guess that was made when the request started
 * @param processKeeper that of the parent frame, if the document has to stay in its process
 */
public record NavigationFacts(
        CurrentDocument current,
        NextDocument destination,
        Start start,
        HistoryHandling history,
        Optional<SiteInstance> entryInstance,
        Optional<SiteInstance> initiatorInstance,
        Optional<Reason> openerPolicyMismatch,
        Optional<SiteInstance> speculativeInstance,
        Optional<SiteInstance> processKeeper) {

    public enum Start {
        ADDRESS_BAR,
        /** Back, forward or reload. */
        BUTTON,
        PAGE,
        /** A link with {@code rel=opener}. */
        OPENER_LINK;

        public boolean isUsers() {
            return this == ADDRESS_BAR || this == BUTTON;
        }
    }

    /**
     * The document that is being left.
     *
     * @param initial whether it is the frame's initial empty document
     * @param otherWindows the other tabs of its group, by number
     * @param cacheBlocker why it can never enter the back/forward cache
     */
    public record CurrentDocument(
            int tab,
            SiteInstance instance,
            Url url,
            Origin origin,
            boolean mainFrame,
            boolean initial,
            boolean errorPage,
            boolean crashed,
            List<Integer> otherWindows,
            Optional<Reason> cacheBlocker) {}

    UserContext userContext() {
        return current.instance().browsingInstance().userContext();
    }

    boolean isSameSite() {
        Origin from = current.origin().tupleOrPrecursor().orElse(current.origin());
        return !current.errorPage() && (destination.belongsToNobody() || from.isSameSite(destination.contentOrigin()));
    }
}
