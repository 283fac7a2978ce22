package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;

/** A browser's way of dividing documents among processes: a set of pure functions. */
public abstract class ProcessModel {
    ProcessModel() {}

    /** Which documents may share a process with this one. */
    abstract ProcessLock lockFor(NextDocument destination, boolean mainFrame);

    final ProcessLock lockIn(UserContext context, NextDocument destination, boolean mainFrame) {
        return narrow(lockFor(destination, mainFrame), context);
    }

    /** Containers and private windows have pools of their own. */
    ProcessLock narrow(ProcessLock lock, UserContext context) {
        return lock.in(context);
    }

    abstract GroupSwap swapGroup(NavigationFacts navigation);

    abstract ProcessChoice chooseProcess(ProcessFacts facts);

    /** @param creator the process of the document that opens the tab with noopener, if one does */
    ProcessChoice chooseForNewTab(Candidates candidates, Optional<RenderProcessHost> creator) {
        return ProcessChoice.freshUnlessAtLimit(candidates);
    }

    ProcessLock lockForServiceWorker(Origin origin) {
        return lockFor(NextDocument.expectedAt(origin.url().orElseThrow(), origin, false), true);
    }

    ProcessChoice chooseForServiceWorker(Candidates candidates) {
        return candidates
                .draw(RenderProcessHost::hostsItsSite)
                .map(process -> ProcessChoice.reuse(
                        process, new ProcessChoice.WorkerJoinsSite(process.name(), candidates.site())))
                .orElseGet(() -> ProcessChoice.freshUnlessAtLimit(candidates));
    }

    /** For a model that learns which sites to isolate. */
    void didCommit(NextDocument document) {}

    /** Whether a renderer is prepared beside the request, or only once the response is there. */
    public boolean speculates() {
        return true;
    }

    public EngineRules rules() {
        return EngineRules.CHROMIUM;
    }

    /** How many unlocked renderers are kept warm. */
    public int spareRenderers() {
        return 1;
    }

    public boolean runsRenderersInBrowser() {
        return false;
    }
}
