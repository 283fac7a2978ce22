package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.serviceworker.CookieSubscription;
import dev.cutaway.internal.protocol.storage.StorageKey;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The cookies whose changes wake one registration's worker: https://cookiestore.spec.whatwg.org/#process-changes */
final class CookieSubscriptions {
    private final Set<CookieSubscription> all = new LinkedHashSet<>();

    List<CookieSubscription> change(List<CookieSubscription> added, List<CookieSubscription> removed) {
        all.addAll(added);
        removed.forEach(all::remove);
        return all();
    }

    List<CookieSubscription> all() {
        return List.copyOf(all);
    }

    /** A worker hears only of cookies that its script could read. */
    boolean match(StorageKey key, Cookie cookie) {
        return !cookie.httpOnly()
                && cookie.context().equals(key.context())
                && (!key.crossSiteAncestor() || cookie.sameSite() == Cookie.SameSite.NONE)
                && cookie.partition()
                        .map(new Cookie.Partition(key.topLevelSite(), key.crossSiteAncestor())::equals)
                        .orElse(!key.isCredentialless())
                && all.stream()
                        .anyMatch(each -> cookie.appliesTo(each.url())
                                && each.name().map(cookie.name()::equals).orElse(true));
    }
}
