package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Site;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Whether a navigation leaves its browsing context group. The first matching rule wins, as in Chromium's
 * {@code ShouldSwapBrowsingInstancesForNavigation}.
 */
public record GroupSwap(Kind kind, Reason reason) {
    public enum Kind {
        NONE,
        /** Cuts the page off from its opener and its popups for good. */
        OPENER_POLICY,
        /** The window has gone with its crashed page, and is as cut off. */
        CRASH,
        /** Into or out of an extension or one of the browser's own pages, which no other page may keep a handle on. */
        PRIVILEGE,
        HISTORY,
        ADDRESS_BAR,
        /** Not needed for safety, but it leaves the old page alone in its group, so that it can be frozen. */
        PROACTIVE
    }

    public boolean swaps() {
        return kind != Kind.NONE;
    }

    public boolean seversOpener() {
        return kind == Kind.OPENER_POLICY || kind == Kind.CRASH || kind == Kind.PRIVILEGE;
    }

    /** The site, if its pages have groups of their own. */
    static Optional<Site> walledOff(Origin origin) {
        return Privilege.of(origin)
                .filter(privilege -> privilege == Privilege.EXTENSION || privilege == Privilege.INTERNALS)
                .flatMap(unused -> origin.tupleOrPrecursor())
                .map(Origin::site);
    }

    public static GroupSwap toEntryInAnotherGroup(Url url) {
        return new GroupSwap(Kind.HISTORY, new EntryRemembersGroup(url, true));
    }

    static GroupSwap afterCrash(Url crashed) {
        return new GroupSwap(Kind.CRASH, new WindowDiscarded(crashed));
    }

    /** The rules that all browsers share. */
    static GroupSwap required(NavigationFacts navigation, Function<NavigationFacts, GroupSwap> otherwise) {
        NavigationFacts.CurrentDocument current = navigation.current();
        if (!current.mainFrame()) {
            return no(new Subframe(navigation.destination().url()));
        }
        // https://html.spec.whatwg.org/multipage/browsers.html#cross-origin-opener-policies
        if (navigation.openerPolicyMismatch().isPresent()) {
            return new GroupSwap(
                    Kind.OPENER_POLICY, navigation.openerPolicyMismatch().get());
        }
        if (navigation.entryInstance().isPresent()) {
            boolean elsewhere = !navigation.entryInstance().get().isRelatedTo(current.instance());
            Reason reason = new EntryRemembersGroup(navigation.destination().url(), elsewhere);
            return new GroupSwap(elsewhere ? Kind.HISTORY : Kind.NONE, reason);
        }
        NextDocument next = navigation.destination();
        Optional<Site> from = walledOff(current.origin());
        Optional<Site> to = walledOff(next.origin()).filter(unused -> !next.isErrorPage());
        if (!from.equals(to)
                && !(current.initial()
                        && from.isEmpty()
                        && current.otherWindows().isEmpty())) {
            return new GroupSwap(
                    Kind.PRIVILEGE,
                    new PrivilegeChanges(next.url(), to.or(() -> from).orElseThrow()));
        }
        return current.initial()
                ? no(new NothingCommitted(navigation.destination().url()))
                : otherwise.apply(navigation);
    }

    /** Chromium also starts afresh when the user types another site's address. */
    static GroupSwap forAddressBarOrCache(NavigationFacts navigation) {
        NextDocument destination = navigation.destination();
        if (navigation.start() == NavigationFacts.Start.ADDRESS_BAR
                && navigation.current().instance().site().isPresent()
                && !navigation.isSameSite()
                && !destination.url().hasScheme("data")
                && !destination.isErrorPage()) {
            return new GroupSwap(
                    Kind.ADDRESS_BAR,
                    new TypedCrossSite(destination.url(), navigation.current().url()));
        }
        return forCache(navigation, true);
    }

    /** @param onlyForNewEntry whether a page whose entry is replaced is not worth a new group */
    static GroupSwap forCache(NavigationFacts navigation, boolean onlyForNewEntry) {
        NavigationFacts.CurrentDocument current = navigation.current();
        // Another window may still script this page, so it cannot be frozen.
        if (!current.otherWindows().isEmpty()) {
            return no(new RelatedWindows(current.url(), current.otherWindows()));
        }
        if (navigation.start() == NavigationFacts.Start.OPENER_LINK) {
            return no(new LinkKeepsGroup(navigation.destination().url()));
        }
        if ((onlyForNewEntry && navigation.history() == HistoryHandling.REPLACE)
                || navigation.history() == HistoryHandling.RELOAD) {
            return no(new NoWayBack(current.url()));
        }
        if (navigation.destination().url().equalsIgnoringFragment(current.url())) {
            return no(new SameAddress(current.url()));
        }
        return current.cacheBlocker()
                .map(blocker -> no(new NotCacheable(blocker.why())))
                .orElseGet(() -> new GroupSwap(Kind.PROACTIVE, new KeepsPageCacheable(current.url())));
    }

    private static GroupSwap no(Reason reason) {
        return new GroupSwap(Kind.NONE, reason);
    }

    record Subframe(Url url) implements Reason {
        @Override
        public String why() {
            return url + " loads in a subframe, which stays in its parent's browsing context group";
        }
    }

    record EntryRemembersGroup(Url url, boolean anotherGroup) implements Reason {
        @Override
        public String why() {
            return "the history entry for %s was made in %s browsing context group"
                    .formatted(url, anotherGroup ? "another" : "this");
        }
    }

    record WindowDiscarded(Url oldUrl) implements Reason {
        @Override
        public String why() {
            return "the browsing context of " + oldUrl + " went with its process, so the tab starts afresh";
        }
    }

    record PrivilegeChanges(Url url, Site privileged) implements Reason {
        @Override
        public String why() {
            return "no page from elsewhere may reach a window of %s, so %s starts a new group"
                    .formatted(privileged, url);
        }
    }

    record NothingCommitted(Url url) implements Reason {
        @Override
        public String why() {
            return url + " is the tab's first page, so there is no old page to part from";
        }
    }

    record TypedCrossSite(Url url, Url oldUrl) implements Reason {
        @Override
        public String why() {
            return "%s was typed and is another site than %s, so no script link to the old page is needed"
                    .formatted(url, oldUrl);
        }
    }

    record RelatedWindows(Url oldUrl, List<Integer> tabs) implements Reason {
        @Override
        public String why() {
            return "tab %s can still reach the window of %s, so they stay in one group"
                    .formatted(tabs.stream().map(String::valueOf).collect(Collectors.joining(" and ")), oldUrl);
        }
    }

    record LinkKeepsGroup(Url url) implements Reason {
        @Override
        public String why() {
            return "the link to " + url + " has rel=opener, which asks to stay in the group";
        }
    }

    record NoWayBack(Url oldUrl) implements Reason {
        @Override
        public String why() {
            return "the navigation takes over the history entry of " + oldUrl + ", so that page need not be kept";
        }
    }

    record SameAddress(Url url) implements Reason {
        @Override
        public String why() {
            return "the navigation ends at " + url + ", where it began, so the old page need not be kept";
        }
    }

    record NotCacheable(String blocker) implements Reason {
        @Override
        public String why() {
            return "a new group would not help to cache the old page: " + blocker;
        }
    }

    record KeepsPageCacheable(Url oldUrl) implements Reason {
        @Override
        public String why() {
            return "a new group leaves " + oldUrl + " on its own, so it can enter the back/forward cache";
        }
    }
}
