package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.LockScope;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.policy.OriginAgentCluster;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/** The facts of a navigation, for a test to change. At first a link leads from a.test to b.test in a lone tab. */
final class Navigation {
    static final Url A = Url.of("https://a.test/");
    static final Url B = Url.of("https://b.test/");

    final BrowsingInstance group = new BrowsingInstance(1, UserContext.ORDINARY);
    SiteInstance current = instanceFor(A, group);
    boolean mainFrame = true;
    boolean initial;
    List<Integer> otherWindows = List.of();
    Optional<Reason> cacheBlocker = Optional.empty();
    Url url = B;
    NextDocument.Outcome outcome = NextDocument.Outcome.DOCUMENT;
    NavigationFacts.Start start = NavigationFacts.Start.PAGE;
    HistoryHandling history = HistoryHandling.PUSH;
    Optional<SiteInstance> entryInstance = Optional.empty();
    Optional<SiteInstance> initiator = Optional.empty();
    Optional<Reason> openerPolicyMismatch = Optional.empty();
    Optional<SiteInstance> speculative = Optional.empty();

    /** Stands for a reason that another decision has given. */
    record Given(String why) implements Reason {}

    static ProcessLock siteOf(Url url) {
        return ProcessLock.of(new LockScope.OneSite(url.origin().site()));
    }

    static SiteInstance instanceFor(Url url, BrowsingInstance group) {
        SiteInstance instance = new SiteInstance(1, group);
        instance.assignSite(siteOf(url));
        return instance;
    }

    NavigationFacts facts() {
        Origin origin = url.isHttp() ? url.origin() : A.origin();
        return new NavigationFacts(
                new NavigationFacts.CurrentDocument(
                        1, current, A, A.origin(), mainFrame, initial, false, false, otherWindows, cacheBlocker),
                new NextDocument(url, origin, false, OriginAgentCluster.UNSPECIFIED, Optional.empty(), false, outcome),
                start,
                history,
                entryInstance,
                initiator,
                openerPolicyMismatch,
                speculative,
                Optional.empty());
    }
}
