package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Reason;
import java.util.Optional;

/** Every document runs inside the browser process, with no lock. */
final class SingleProcess extends ProcessPerTab {
    @Override
    ProcessLock lockFor(NextDocument destination, boolean mainFrame) {
        return ProcessLock.ANY_SITE;
    }

    @Override
    ProcessLock narrow(ProcessLock lock, UserContext context) {
        return lock;
    }

    @Override
    ProcessChoice chooseProcess(ProcessFacts facts) {
        return theOnly(facts.candidates());
    }

    @Override
    ProcessChoice chooseForNewTab(Candidates candidates, Optional<RenderProcessHost> creator) {
        return theOnly(candidates);
    }

    @Override
    ProcessChoice chooseForServiceWorker(Candidates candidates) {
        return theOnly(candidates);
    }

    @Override
    public int spareRenderers() {
        return 0;
    }

    @Override
    public boolean runsRenderersInBrowser() {
        return true;
    }

    private static ProcessChoice theOnly(Candidates candidates) {
        return new ProcessChoice(candidates.locked().stream().findFirst(), new OnlyOneRenderer(candidates.site()));
    }

    record OnlyOneRenderer(ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "under single-process one renderer, inside the browser process, hosts " + site;
        }
    }
}
