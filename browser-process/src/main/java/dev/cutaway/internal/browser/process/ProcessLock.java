package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;

/**
 * Whose documents a renderer may host. Two documents may share a process only if their locks are equal.
 *
 * @param sandboxed for documents without {@code allow-same-origin}, which may not have their site's data
 * @param isolatedUnder the top-level origin, for the documents of a cross-origin isolated page
 */
public record ProcessLock(LockScope scope, boolean sandboxed, Optional<Origin> isolatedUnder, UserContext context) {
    /** The lock of a process that takes any site, as under the models without site isolation. */
    public static final ProcessLock ANY_SITE = of(new LockScope.AnySite());

    public static final ProcessLock ERROR_PAGES = of(new LockScope.ErrorPages());

    public static ProcessLock of(LockScope scope) {
        return new ProcessLock(scope, false, Optional.empty(), UserContext.ORDINARY);
    }

    public ProcessLock in(UserContext other) {
        return new ProcessLock(scope, sandboxed, isolatedUnder, other);
    }

    public boolean has(Privilege privilege) {
        return scope.privilege().equals(Optional.of(privilege));
    }

    /** Whether it is that of Firefox's parent process. */
    public boolean isParent() {
        return scope.equals(LockScope.RemoteType.of(Privilege.INTERNALS));
    }

    /** Whether its process is started in another way than a spare was. */
    public boolean needsOwnLaunch() {
        return has(Privilege.EXTENSION) || isParent() || scope.equals(LockScope.RemoteType.of(Privilege.FILES));
    }

    /** Whether all its documents share one process. */
    public boolean hasOneProcess() {
        return has(Privilege.EXTENSION)
                || (scope instanceof LockScope.RemoteType && scope.privilege().isPresent());
    }

    public boolean takesAnySite() {
        return scope instanceof LockScope.AnySite;
    }

    public boolean isForErrorPages() {
        return scope instanceof LockScope.ErrorPages;
    }

    /** Whether the process may hold a document of this origin. An opaque one counts as its precursor. */
    public boolean canHost(Origin origin) {
        if (sandboxed && !origin.isOpaque()) {
            return false;
        }
        return origin.tupleOrPrecursor().map(scope::covers).orElse(true);
    }

    /** Whether the process may have this origin's cookies and storage. */
    public boolean canAccessDataOf(Origin origin) {
        return !sandboxed && !origin.isOpaque() && scope.covers(origin);
    }

    @Override
    public String toString() {
        return scope.nameIn(context)
                + (sandboxed ? " (sandboxed)" : "")
                + (isolatedUnder.isPresent() ? " (cross-origin isolated)" : "");
    }
}
