package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * Which SiteInstance a document gets. The first matching rule wins, as in Chromium's {@code
 * DetermineSiteInstanceForURL}.
 *
 * @param existing empty if one has to be made: in a new group after a swap, else in the current one
 */
record InstanceChoice(Optional<SiteInstance> existing, ProcessLock site, Reason reason) {

    static InstanceChoice decide(NavigationFacts navigation, GroupSwap swap, ProcessModel model) {
        SiteInstance current = navigation.current().instance();
        NextDocument destination = navigation.destination();
        Url url = destination.url();
        if (destination.outcome() == NextDocument.Outcome.BLOCKED_BY_EMBEDDER
                && current.site().isPresent()) {
            return use(current, current.site().get(), new BlockedFrameStays(url));
        }
        Optional<SiteInstance> keeper = navigation.processKeeper();
        if (keeper.isPresent()) {
            return use(keeper.get(), keeper.get().site().orElseThrow(), new ExtensionFrameStays(url));
        }
        Optional<SiteInstance> remembered = navigation.entryInstance();
        if (remembered.isPresent() && swap.swaps() != remembered.get().isRelatedTo(current)) {
            ProcessLock site = siteIn(remembered.get().browsingInstance(), navigation, model);
            if (suits(remembered.get(), site, destination)) {
                return use(remembered.get(), remembered.get().site().orElse(site), new EntryRemembers(url, site));
            }
        }
        if (swap.swaps()) {
            ProcessLock site = lockFor(destination, navigation, model);
            Optional<SiteInstance> guess = navigation
                    .speculativeInstance()
                    .filter(instance -> !instance.isRelatedTo(current) && instance.isFor(site));
            return new InstanceChoice(guess, site, new NewGroup(site));
        }
        return withinGroup(navigation, siteIn(current.browsingInstance(), navigation, model));
    }

    private static InstanceChoice withinGroup(NavigationFacts navigation, ProcessLock site) {
        SiteInstance current = navigation.current().instance();
        NextDocument destination = navigation.destination();
        Optional<SiteInstance> initiator = navigation.initiatorInstance().filter(current::isRelatedTo);
        // Chromium gives a data: frame a SiteInstance of its own, but in this same process.
        if (destination.comesFromInitiator() && !destination.isErrorPage() && initiator.isPresent()) {
            ProcessLock theirs = initiator.get().site().orElse(site);
            if (theirs.sandboxed() == site.sandboxed() || destination.url().isAboutBlank()) {
                return use(initiator.get(), theirs, new MadeByInitiator(destination.url(), theirs));
            }
        }
        if (site.isForErrorPages()) {
            return new InstanceChoice(
                    current.browsingInstance().instanceFor(site), site, new ErrorPagesApart(destination.url()));
        }
        if (current.site().isEmpty() && site.hasOneProcess()) {
            return new InstanceChoice(Optional.empty(), site, new NotForEmptyTab(site));
        }
        if (current.site().isEmpty()) {
            return use(current, site, new StillUnused(site));
        }
        if (current.isFor(site)) {
            return use(current, site, new SameSite(destination.url(), site));
        }
        Optional<SiteInstance> existing = current.browsingInstance().instanceFor(site);
        return new InstanceChoice(
                existing,
                site,
                existing.isPresent()
                        ? new GroupHasSite(site)
                        : new OtherSite(site, current.site().get()));
    }

    /** Until the response arrives, a remembered instance is assumed to get the headers that it got before. */
    private static boolean suits(SiteInstance instance, ProcessLock site, NextDocument destination) {
        return instance.site()
                .map(own -> own.equals(site)
                        || (destination.comesFromInitiator() && own.canHost(destination.origin()))
                        || (destination.outcome() == NextDocument.Outcome.EXPECTED
                                && own.scope().covers(destination.contentOrigin())))
                .orElse(true);
    }

    private static ProcessLock siteIn(BrowsingInstance group, NavigationFacts navigation, ProcessModel model) {
        NextDocument asked = navigation.destination();
        NextDocument settled = new NextDocument(
                asked.url(),
                asked.origin(),
                asked.sandboxed(),
                group.keyingOf(asked.contentOrigin(), asked.keying()),
                asked.isolatedUnder(),
                asked.hasOpenerPolicy(),
                asked.outcome());
        return lockFor(settled, navigation, model);
    }

    private static ProcessLock lockFor(NextDocument destination, NavigationFacts navigation, ProcessModel model) {
        Optional<ProcessLock> current = navigation
                .current()
                .instance()
                .site()
                .filter(lock -> lock.scope().privilege().isEmpty());
        if (current.isPresent() && destination.belongsToNobody() && navigation.isSameSite()) {
            return current.get();
        }
        return model.lockIn(
                navigation.userContext(), destination, navigation.current().mainFrame());
    }

    private static InstanceChoice use(SiteInstance instance, ProcessLock site, Reason reason) {
        return new InstanceChoice(Optional.of(instance), site, reason);
    }

    record BlockedFrameStays(Url url) implements Reason {
        @Override
        public String why() {
            return "the page's own policy blocked " + url + ", so the error page stays where the frame is";
        }
    }

    record EntryRemembers(Url url, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the history entry for %s remembers its SiteInstance for %s".formatted(url, site);
        }
    }

    record NewGroup(ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the new browsing context group needs its own SiteInstance for " + site;
        }
    }

    record MadeByInitiator(Url url, ProcessLock site) implements Reason {
        @Override
        public String why() {
            String shown = url.hasScheme("data") ? "a data: URL" : url.toString();
            return "%s has no site of its own, so it stays with the document that asked for it, in %s"
                    .formatted(shown, site);
        }
    }

    record ErrorPagesApart(Url url) implements Reason {
        @Override
        public String why() {
            return "the error page for " + url + " is the browser's own content, so it is kept apart from every site";
        }
    }

    record ExtensionFrameStays(Url url) implements Reason {
        @Override
        public String why() {
            return url
                    + " is an extension's, but Firefox loads such a subframe in the process of its page, without the extension's privileges";
        }
    }

    record NotForEmptyTab(ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the empty tab's process is one for web content, so " + site + " gets a SiteInstance of its own";
        }
    }

    record StillUnused(ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the tab's SiteInstance has shown nothing yet, so it can become the one for " + site;
        }
    }

    record SameSite(Url url, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return site.takesAnySite()
                    ? "neither %s nor the frame's current document is of an isolated site".formatted(url)
                    : "%s belongs to %s, like the frame's current document".formatted(url, site);
        }
    }

    record GroupHasSite(ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the group already has a SiteInstance for " + site + ", whose documents may script each other";
        }
    }

    record OtherSite(ProcessLock site, ProcessLock currentSite) implements Reason {
        @Override
        public String why() {
            return "%s is kept apart from %s, and the group has no SiteInstance for it yet"
                    .formatted(site, currentSite);
        }
    }
}
