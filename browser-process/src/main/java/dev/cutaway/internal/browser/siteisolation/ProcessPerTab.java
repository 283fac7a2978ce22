package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.trace.Reason;
import java.util.Optional;

/** One unlocked process for each browsing context group, as before site isolation: iframes share their page's. */
class ProcessPerTab extends SitePerProcess {
    @Override
    ProcessLock lockFor(NextDocument destination, boolean mainFrame) {
        return isAlwaysIsolated(destination) ? super.lockFor(destination, mainFrame) : ProcessLock.ANY_SITE;
    }

    /** A tab keeps its process when it moves to a new group, unless that would leave it beside other windows. */
    @Override
    ProcessChoice chooseProcess(ProcessFacts facts) {
        Optional<RenderProcessHost> current = facts.currentProcess();
        if (current.isPresent() && facts.navigation().current().otherWindows().isEmpty()) {
            return ProcessChoice.reuse(
                    current.get(), new TabKeepsProcess(current.get().name()));
        }
        return ProcessChoice.freshUnlessAtLimit(facts.candidates());
    }

    record TabKeepsProcess(String process) implements Reason {
        @Override
        public String why() {
            return "without site isolation the tab keeps " + process + ", whatever site it shows";
        }
    }
}
