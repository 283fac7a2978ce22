package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.trace.Reason;
import java.util.Optional;

/** All documents of a site share one process, in whatever tab. It saves memory, and one crash takes them all. */
final class ProcessPerSite extends SitePerProcess {
    @Override
    ProcessChoice chooseProcess(ProcessFacts facts) {
        return soleProcess(facts.candidates()).orElseGet(() -> super.chooseProcess(facts));
    }

    @Override
    ProcessChoice chooseForNewTab(Candidates candidates, Optional<RenderProcessHost> creator) {
        return soleProcess(candidates).orElseGet(() -> super.chooseForNewTab(candidates, creator));
    }

    private static Optional<ProcessChoice> soleProcess(Candidates candidates) {
        return candidates.locked().stream()
                .findFirst()
                .map(process -> ProcessChoice.reuse(process, new OneProcessForSite(process.name(), candidates.site())));
    }

    record OneProcessForSite(String process, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "under process-per-site all of %s lives in one process, %s".formatted(site, process);
        }
    }
}
