package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Site;
import java.util.Optional;

/** The set of origins in a {@link ProcessLock}. */
public sealed interface LockScope {
    boolean covers(Origin origin);

    default String nameIn(UserContext context) {
        if (context.isOrdinary()) {
            return toString();
        }
        return this + (context.isPrivate() ? " (incognito)" : " (" + context.container() + " container)");
    }

    record OneSite(Site site) implements LockScope {
        @Override
        public boolean covers(Origin origin) {
            return site.equals(origin.site());
        }

        @Override
        public String toString() {
            return site.isOpaque() ? "an opaque origin" : site.toString();
        }
    }

    record OneOrigin(Origin origin) implements LockScope {
        @Override
        public boolean covers(Origin other) {
            return origin.equals(other);
        }

        @Override
        public String toString() {
            return origin + " (this origin only)";
        }
    }

    /** Firefox's name for what a process hosts. Only {@code web} has no site. */
    record RemoteType(String name, Optional<Site> site) implements LockScope {
        @Override
        public boolean covers(Origin origin) {
            return site.equals(Optional.of(origin.site()));
        }

        @Override
        public String nameIn(UserContext context) {
            if (context.isOrdinary()) {
                return toString();
            }
            return this
                    + (site.isPresent() ? "^" : "=^")
                    + (context.isPrivate()
                            ? "privateBrowsingId=1"
                            : "userContextId=" + context.container().ordinal());
        }

        @Override
        public String toString() {
            return name + site.map(only -> "=" + only).orElse("");
        }
    }

    record ErrorPages() implements LockScope {
        @Override
        public boolean covers(Origin origin) {
            return false;
        }

        @Override
        public String toString() {
            return "error pages";
        }
    }

    record AnySite() implements LockScope {
        @Override
        public boolean covers(Origin origin) {
            return true;
        }

        @Override
        public String toString() {
            return "any site";
        }
    }
}
