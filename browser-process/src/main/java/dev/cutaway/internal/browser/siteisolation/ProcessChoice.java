package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.trace.Reason;
import java.util.Optional;

/** An existing process, or none for a fresh one: the spare if there is one, else a new launch. */
record ProcessChoice(Optional<RenderProcessHost> existing, Reason reason) {
    static ProcessChoice reuse(RenderProcessHost process, Reason reason) {
        return new ProcessChoice(Optional.of(process), reason);
    }

    static ProcessChoice fresh(Reason reason) {
        return new ProcessChoice(Optional.empty(), reason);
    }

    static ProcessChoice ofInstance(RenderProcessHost process, SiteInstance instance) {
        String site = instance.site().map(ProcessLock::toString).orElse("the new tab");
        return reuse(
                process,
                process.isRunning()
                        ? new InstanceHasProcess(process.name(), site)
                        : new InstanceLostProcess(process.name(), site));
    }

    /** The rule of every model for a lock that has only one process. */
    static Optional<ProcessChoice> sole(Candidates candidates) {
        ProcessLock site = candidates.site();
        if (!site.hasOneProcess()) {
            return Optional.empty();
        }
        Optional<RenderProcessHost> running = candidates.locked().stream().findFirst();
        return Optional.of(new ProcessChoice(
                running,
                running.<Reason>map(process -> new SoleProcess(process.name(), site))
                        .orElseGet(() -> firstOf(site))));
    }

    private static Reason firstOf(ProcessLock site) {
        if (site.isParent()) {
            return new ShownByParent(site);
        }
        return site.needsOwnLaunch() ? new NoSpareWillDo(site) : new NoProcessForSite(site);
    }

    /** The last resort of every model. The limit is soft: it never makes two sites share. */
    static ProcessChoice freshUnlessAtLimit(Candidates candidates) {
        ProcessLock site = candidates.site();
        if (candidates.atLimit()) {
            return candidates
                    .draw(any -> true)
                    .map(process -> reuse(process, new AtLimit(process.name(), site)))
                    .orElseGet(() -> fresh(new BeyondLimit(site)));
        }
        return fresh(
                candidates.locked().isEmpty()
                        ? new NoProcessForSite(site)
                        : new NeedsNoSharing(site, candidates.locked().get(0).name()));
    }

    record InstanceHasProcess(String host, String owner) implements Reason {
        @Override
        public String why() {
            return "the SiteInstance for %s already lives in %s".formatted(owner, host);
        }
    }

    record InstanceLostProcess(String crashed, String owner) implements Reason {
        @Override
        public String why() {
            return "the SiteInstance for %s lived in %s, which has crashed, so a successor starts with the same lock"
                    .formatted(owner, crashed);
        }
    }

    record SoleProcess(String process, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "there is only one process for %s, and that is %s".formatted(site, process);
        }
    }

    record ShownByParent(ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the page has the browser's own rights, so the %s process shows it, with a renderer inside itself"
                    .formatted(site);
        }
    }

    record NoSpareWillDo(ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the one process for %s is started with other rights than a spare has, so it is launched now"
                    .formatted(site);
        }
    }

    record NoProcessForSite(ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "no process is locked to " + site + " yet";
        }
    }

    record NeedsNoSharing(ProcessLock site, String other) implements Reason {
        @Override
        public String why() {
            return "%s also hosts %s, but nothing there can script this document, so it gets a process of its own"
                    .formatted(other, site);
        }
    }

    record AtLimit(String process, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the process limit is reached, and %s is already locked to %s".formatted(process, site);
        }
    }

    record BeyondLimit(ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "the process limit is reached, but no process may host " + site + ", so isolation wins";
        }
    }

    record WorkerJoinsSite(String process, ProcessLock site) implements Reason {
        @Override
        public String why() {
            return "a service worker joins any process that hosts its site, and %s hosts %s".formatted(process, site);
        }
    }
}
