package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.process.Scope;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Site;
import java.util.Comparator;
import java.util.Optional;

/**
 * Firefox. A process has a remote type, such as {@code webIsolated=https://a.test}, and is chosen only
 * when the response is there. See <a href="https://firefox-source-docs.mozilla.org/dom/ipc/process_model.html">its
 * process model</a>.
 */
final class Fission extends ProcessModel {
    /** {@code dom.ipc.processCount.webIsolated}. The other remote types have one process for each site. */
    private static final int PROCESSES_PER_SITE = 4;

    private static final int PREALLOCATED = 3;

    @Override
    ProcessLock lockFor(NextDocument destination, boolean mainFrame) {
        Site site = destination.contentOrigin().site();
        if (site.isOpaque()) {
            return ProcessLock.of(new Scope.RemoteType("web", Optional.empty()));
        }
        String type = destination.isolatedUnder().isPresent() ? "webCOOP+COEP" : "webIsolated";
        return ProcessLock.of(new Scope.RemoteType(type, Optional.of(site)));
    }

    @Override
    ProcessLock lockForServiceWorker(Origin origin) {
        return ProcessLock.of(new Scope.RemoteType("webServiceWorker", Optional.of(origin.site())));
    }

    @Override
    GroupSwap swapGroup(NavigationFacts navigation) {
        return GroupSwap.required(navigation, GroupSwap::forCache);
    }

    /** The first matching rule wins, as in {@code ContentParent::GetNewOrUsedLaunchingBrowserProcess}. */
    @Override
    ProcessChoice chooseProcess(ProcessFacts facts) {
        ProcessLock type = facts.site();
        return facts.currentProcess()
                .map(process -> ProcessChoice.reuse(process, new SameRemoteType(process.name(), type)))
                .orElseGet(() -> facts.mainFrame() ? forTab(facts.candidates()) : leastBusy(facts.candidates(), 1));
    }

    @Override
    ProcessChoice chooseForNewTab(Candidates candidates, Optional<RenderProcessHost> creator) {
        return creator.filter(candidates.locked()::contains)
                .map(process -> ProcessChoice.reuse(process, new SameRemoteType(process.name(), candidates.site())))
                .orElseGet(() -> forTab(candidates));
    }

    @Override
    ProcessChoice chooseForServiceWorker(Candidates candidates) {
        return leastBusy(candidates, 1);
    }

    @Override
    public boolean speculates() {
        return false;
    }

    @Override
    public int spareRenderers() {
        return PREALLOCATED;
    }

    private static ProcessChoice forTab(Candidates candidates) {
        boolean onlyOne = candidates.site().scope() instanceof Scope.RemoteType type
                && type.name().equals("webCOOP+COEP");
        return leastBusy(candidates, onlyOne ? 1 : PROCESSES_PER_SITE);
    }

    private static ProcessChoice leastBusy(Candidates candidates, int wanted) {
        return candidates.locked().stream()
                .min(Comparator.comparingLong(RenderProcessHost::tabCount))
                .filter(process ->
                        process.tabCount() == 0 || candidates.locked().size() >= wanted)
                .map(process -> ProcessChoice.reuse(process, new FewestTabs(process.name(), candidates.site())))
                .orElseGet(() -> ProcessChoice.fresh(
                        new BelowCount(candidates.site(), candidates.locked().size(), wanted)));
    }

    record SameRemoteType(String process, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the remote type stays %s, so the document stays in %s".formatted(site, process);
        }
    }

    record FewestTabs(String process, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "of the processes of type %s, %s has the fewest tabs".formatted(site, process);
        }
    }

    record BelowCount(ProcessLock site, int running, int wanted) implements Reason {
        @Override
        public String why() {
            return "%d of up to %d processes of type %s are running, so a preallocated one takes that type"
                    .formatted(running, wanted, site);
        }
    }
}
