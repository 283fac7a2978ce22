package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The processes that could take a site.
 *
 * @param locked the running processes with exactly this lock, oldest first
 * @param atLimit whether the soft limit on renderers is reached
 * @param lot a seeded number, for the choices that a browser makes at random
 */
record Candidates(ProcessLock site, List<RenderProcessHost> locked, boolean atLimit, int lot) {
    Optional<RenderProcessHost> draw(Predicate<RenderProcessHost> wanted) {
        List<RenderProcessHost> matching = locked.stream().filter(wanted).toList();
        return matching.isEmpty() ? Optional.empty() : Optional.of(matching.get(lot % matching.size()));
    }
}
