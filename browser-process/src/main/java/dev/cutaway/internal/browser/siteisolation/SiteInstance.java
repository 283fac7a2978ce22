package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One site within one {@link BrowsingInstance}. Its documents may script each other, so they share a
 * process. It outlives that process for as long as session history remembers it.
 */
public final class SiteInstance {
    private final int id;
    private final BrowsingInstance group;
    private @Nullable ProcessLock site;
    private @Nullable RenderProcessHost process;

    SiteInstance(int id, BrowsingInstance group) {
        this.id = id;
        this.group = group;
    }

    public BrowsingInstance browsingInstance() {
        return group;
    }

    public boolean isRelatedTo(SiteInstance other) {
        return group == other.group;
    }

    /**
     * Empty while a new tab has shown nothing, so that its first navigation can use its process. If another
     * instance has locked that process meanwhile, its lock decides.
     */
    public Optional<ProcessLock> site() {
        return Optional.ofNullable(site).or(() -> process().flatMap(RenderProcessHost::lock));
    }

    public boolean isFor(ProcessLock wanted) {
        return site().equals(Optional.of(wanted));
    }

    public Optional<RenderProcessHost> process() {
        return Optional.ofNullable(process).filter(host -> !host.isWindingDown());
    }

    void assignSite(ProcessLock assigned) {
        site = assigned;
        group.register(assigned, this);
        process().ifPresent(host -> host.lockTo(assigned));
    }

    void assignProcess(RenderProcessHost assigned) {
        process = assigned;
        site().ifPresent(assigned::lockTo);
    }

    @Override
    public String toString() {
        return "S" + id;
    }
}
