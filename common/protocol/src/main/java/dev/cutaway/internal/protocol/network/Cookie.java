package dev.cutaway.internal.protocol.network;

import static java.util.stream.Collectors.joining;

import dev.cutaway.internal.protocol.storage.CredentiallessTop;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Hosts;
import dev.cutaway.internal.web.url.Site;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/**
 * A <a href="https://httpwg.org/http-extensions/draft-ietf-httpbis-rfc6265bis.html#name-storage-model">stored cookie</a>.
 * Times are milliseconds since 1970.
 *
 * @param hostOnly whether it had no Domain attribute, and so does not reach subdomains
 * @param expires empty for a session cookie
 */
public record Cookie(
        String name,
        String value,
        String domain,
        boolean hostOnly,
        String path,
        Optional<Long> expires,
        boolean secure,
        boolean httpOnly,
        SameSite sameSite,
        Optional<Partition> partition,
        long created,
        UserContext context) {
    public enum SameSite {
        UNSPECIFIED,
        NONE,
        LAX,
        STRICT
    }

    /** Where a Partitioned cookie lives: under one top-level site, and either inside a cross-site frame or not. */
    public record Partition(Site topLevelSite, boolean crossSite) {}

    /** Whether a credentialless frame has set it. Such frames see no other cookies, and no profile keeps theirs. */
    public boolean isCredentialless() {
        return partition
                .filter(where -> CredentiallessTop.is(where.topLevelSite))
                .isPresent();
    }

    /** Whether storing one of them overwrites the other. */
    public boolean sharesSlotWith(Cookie other) {
        return name.equals(other.name)
                && domain.equals(other.domain)
                && hostOnly == other.hostOnly
                && path.equals(other.path)
                && partition.equals(other.partition)
                && context.equals(other.context);
    }

    /** Whether its domain, path and Secure attribute fit the URL. SameSite and partitions are not considered. */
    public boolean appliesTo(Url url) {
        return (hostOnly ? url.host().equals(domain) : Hosts.isWithin(url.host(), domain))
                && coversPath(url.path())
                && (!secure || url.isPotentiallyTrustworthy());
    }

    public boolean coversPath(String other) {
        return other.equals(path) || other.startsWith(path.endsWith("/") ? path : path + "/");
    }

    public boolean hasExpiredAt(long now) {
        return expires.isPresent() && expires.get() <= now;
    }

    public Cookie withCreated(long time) {
        return new Cookie(
                name, value, domain, hostOnly, path, expires, secure, httpOnly, sameSite, partition, time, context);
    }

    /** The value of a {@code Cookie} header, or of {@code document.cookie}. */
    public static String serialize(List<Cookie> cookies) {
        return cookies.stream()
                .map(cookie -> cookie.name.isEmpty() ? cookie.value : cookie.name + "=" + cookie.value)
                .collect(joining("; "));
    }

    /** Leaves the value out, since traces are passed around. */
    @Override
    public String toString() {
        return name + " for " + domain + path;
    }
}
