package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import java.util.Optional;

/** What the choice of a process depends on, for a SiteInstance that has none. */
record ProcessFacts(NavigationFacts navigation, GroupSwap swap, Candidates candidates) {
    ProcessLock site() {
        return candidates.site();
    }

    boolean mainFrame() {
        return navigation.current().mainFrame();
    }

    Optional<RenderProcessHost> currentProcess() {
        return suitable(navigation.current().instance());
    }

    /** The instance's process, if it may take this site. */
    Optional<RenderProcessHost> suitable(SiteInstance instance) {
        return instance.process().filter(process -> process.canBeLockedTo(site()) && !process.isHung());
    }
}
