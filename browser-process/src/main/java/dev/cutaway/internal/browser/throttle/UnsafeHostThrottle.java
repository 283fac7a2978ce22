package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Hosts;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.Set;

/** Shows a warning page in place of a known harmful site, before anything is sent to it. */
record UnsafeHostThrottle(Set<String> hosts) implements NavigationThrottle {
    @Override
    public Optional<NavigationVerdict> willRequest(Hop hop) {
        return hosts.stream()
                .filter(listed -> hop.url().isHttp() && Hosts.isWithin(hop.url().host(), listed))
                .sorted()
                .findFirst()
                .map(listed -> new NavigationVerdict.ErrorPage(
                        NetError.ERR_BLOCKED_BY_CLIENT, new ListedAsUnsafe(hop.url(), listed)));
    }

    record ListedAsUnsafe(Url url, String listed) implements Reason {
        @Override
        public String why() {
            return "%s is on the list of unsafe hosts, so a warning page takes the place of %s".formatted(listed, url);
        }
    }
}
