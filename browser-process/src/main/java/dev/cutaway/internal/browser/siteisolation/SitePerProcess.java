package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.LockScope;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.policy.OriginAgentCluster;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;

/**
 * Desktop Chromium's default. See <a
 * href="https://chromium.googlesource.com/chromium/src/+/main/docs/process_model_and_site_isolation.md">its
 * process model</a>.
 */
class SitePerProcess extends ProcessModel {
    @Override
    ProcessLock lockFor(NextDocument destination, boolean mainFrame) {
        if (destination.isErrorPage() && mainFrame) {
            return ProcessLock.ERROR_PAGES;
        }
        Origin origin = destination.contentOrigin();
        LockScope scope = isolatesOrigin(destination) && !origin.isOpaque() && !origin.isOnDevice()
                ? new LockScope.OneOrigin(origin)
                : new LockScope.OneSite(origin.site());
        return new ProcessLock(scope, destination.sandboxed(), destination.isolatedUnder(), UserContext.ORDINARY);
    }

    /** Extensions and the browser's own pages are locked in even where sites are not. */
    static boolean isAlwaysIsolated(NextDocument destination) {
        return !destination.isErrorPage()
                && GroupSwap.walledOff(destination.contentOrigin()).isPresent();
    }

    boolean isolatesOrigin(NextDocument destination) {
        return destination.sandboxed() || destination.keying() == OriginAgentCluster.ORIGIN_KEYED;
    }

    @Override
    GroupSwap swapGroup(NavigationFacts navigation) {
        return GroupSwap.required(navigation, GroupSwap::forAddressBarOrCache);
    }

    /** The first matching rule wins, as in Chromium's {@code GetProcessHostForSiteInstance}. */
    @Override
    ProcessChoice chooseProcess(ProcessFacts facts) {
        return acrossGroupSwap(facts)
                .or(() -> sharedErrorProcess(facts))
                .or(() -> forSubframe(facts))
                .or(() -> ofServiceWorker(facts.candidates()))
                .orElseGet(() -> ProcessChoice.freshUnlessAtLimit(facts.candidates()));
    }

    @Override
    ProcessChoice chooseForNewTab(Candidates candidates, Optional<RenderProcessHost> creator) {
        return ofServiceWorker(candidates).orElseGet(() -> ProcessChoice.freshUnlessAtLimit(candidates));
    }

    /** A new group does not by itself need a new process. */
    private static Optional<ProcessChoice> acrossGroupSwap(ProcessFacts facts) {
        NavigationFacts navigation = facts.navigation();
        Optional<RenderProcessHost> current = facts.currentProcess()
                .filter(process -> navigation.isSameSite() || process.lock().isEmpty());
        Optional<RenderProcessHost> kept = switch (facts.swap().kind()) {
            case NONE, ADDRESS_BAR, PRIVILEGE -> Optional.empty();
            case PROACTIVE, HISTORY -> current;
            // A popup that COOP cuts off gets a clean slate, like one opened with noopener.
            case OPENER_POLICY, CRASH ->
                navigation
                        .speculativeInstance()
                        .filter(guess -> guess != navigation.current().instance()
                                || !navigation.current().initial())
                        .flatMap(facts::suitable)
                        .or(() -> navigation.current().otherWindows().isEmpty() ? current : Optional.empty());
        };
        return kept.map(process -> ProcessChoice.reuse(process, new KeptAcrossGroups(process.name(), facts.site())));
    }

    private static Optional<ProcessChoice> sharedErrorProcess(ProcessFacts facts) {
        if (!facts.site().isForErrorPages()) {
            return Optional.empty();
        }
        return facts.candidates()
                .draw(any -> true)
                .map(process -> ProcessChoice.reuse(process, new SharedErrorProcess(process.name())));
    }

    private static Optional<ProcessChoice> forSubframe(ProcessFacts facts) {
        if (facts.mainFrame()) {
            return Optional.empty();
        }
        return facts.candidates()
                .draw(process -> process.hostsItsSite() && process.isVisible())
                .or(() -> facts.candidates().draw(RenderProcessHost::hostsItsSite))
                .map(process -> ProcessChoice.reuse(process, new SubframeJoinsSite(process.name(), facts.site())));
    }

    private static Optional<ProcessChoice> ofServiceWorker(Candidates candidates) {
        return candidates
                .draw(RenderProcessHost::hostsOnlyWorkers)
                .map(process ->
                        ProcessChoice.reuse(process, new JoinsServiceWorker(process.name(), candidates.site())));
    }

    record KeptAcrossGroups(String process, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the group is new, but the tab already has %s, which may host %s".formatted(process, site);
        }
    }

    record SharedErrorProcess(String process) implements Reason {
        @Override
        public String why() {
            return "the error pages of all tabs share " + process + ", apart from every site";
        }
    }

    record SubframeJoinsSite(String process, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "a subframe joins any process that hosts its site, and %s hosts %s".formatted(process, site);
        }
    }

    record JoinsServiceWorker(String process, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "%s was started for the service worker of %s, and has no page yet".formatted(process, site);
        }
    }
}
