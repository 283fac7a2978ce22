package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Site;
import java.util.Optional;
import java.util.stream.Stream;

/** The set of origins in a {@link ProcessLock}. */
public sealed interface LockScope {
    boolean covers(Origin origin);

    /** What a process with this scope may do that those for web content may not. */
    default Optional<Privilege> privilege() {
        return Optional.empty();
    }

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
        public Optional<Privilege> privilege() {
            return Privilege.of(Origin.tuple(site.scheme(), site.domain(), -1));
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

    /** Firefox's name for what a process hosts. {@code web} and the privileged types have no site. */
    record RemoteType(String name, Optional<Site> site) implements LockScope {
        public static RemoteType of(Privilege privilege) {
            String name = switch (privilege) {
                case FILES -> "file";
                case EXTENSION -> "extension";
                case INTERNALS -> "parent";
                case ABOUT_PAGES -> "privilegedabout";
                case ADDONS -> "privilegedmozilla";
            };
            return new RemoteType(name, Optional.empty());
        }

        @Override
        public boolean covers(Origin origin) {
            return Privilege.inFirefox(origin)
                    .map(privilege -> equals(of(privilege)))
                    .orElseGet(() -> site.equals(Optional.of(origin.site())));
        }

        @Override
        public Optional<Privilege> privilege() {
            return Stream.of(Privilege.values())
                    .filter(privilege -> equals(of(privilege)))
                    .findFirst();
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
