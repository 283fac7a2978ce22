package dev.cutaway.internal.web.url;

import java.util.Optional;

/**
 * An <a href="https://html.spec.whatwg.org/multipage/browsers.html#origin">origin</a>: a tuple, or an opaque origin told
 * apart by its nonce. As in Chromium, an opaque origin remembers the tuple that it derives from, its precursor, since
 * that decides which process may hold it.
 *
 * @param scheme of the tuple or the precursor; empty for an opaque origin without one
 * @param host for {@code file:} the path too, and for {@code about:} the page's name
 * @param port the effective port, so 443 for {@code https://a.test}
 */
public record Origin(String scheme, String host, int port, boolean isOpaque, long nonce) {
    /** Stands for a fresh opaque origin that nobody will meet again. It is not even same-origin with itself. */
    public static final Origin ANONYMOUS = opaque(0);

    public static Origin tuple(String scheme, String host, int port) {
        return new Origin(scheme, host, port, false, 0);
    }

    /** An opaque origin without a precursor. The caller keeps nonces unique, and other than zero. */
    public static Origin opaque(long nonce) {
        return new Origin("", "", -1, true, nonce);
    }

    /** The origin of text that is known to be a URL. */
    public static Origin of(String url) {
        return Url.of(url).origin();
    }

    /** A new opaque origin whose precursor is this tuple, or this origin's precursor. */
    public Origin deriveOpaque(long newNonce) {
        return new Origin(scheme, host, port, true, newNonce);
    }

    /** The tuple itself, or an opaque origin's precursor. */
    public Optional<Origin> tupleOrPrecursor() {
        return scheme.isEmpty() ? Optional.empty() : Optional.of(tuple(scheme, host, port));
    }

    public boolean isSameOrigin(Origin other) {
        return equals(other) && !(isOpaque && nonce == 0);
    }

    public boolean isSameOrigin(Url url) {
        return isSameOrigin(url.origin());
    }

    public boolean isSameSite(Origin other) {
        return site().isSameSite(other.site());
    }

    /** An opaque origin is a site of its own, whatever its precursor. */
    public Site site() {
        if (isOpaque) {
            return new Site("", "", nonce);
        }
        return new Site(
                scheme,
                scheme.equals("file")
                        ? ""
                        : PublicSuffixes.registrableDomain(host).orElse(host),
                0);
    }

    /** https://w3c.github.io/webappsec-secure-contexts/#is-origin-trustworthy */
    public boolean isPotentiallyTrustworthy() {
        return !isOpaque && (scheme.equals("https") || scheme.equals("wss") || Hosts.isLoopback(host) || isOnDevice());
    }

    /** Whether the tuple or the precursor is that of a file, an extension or one of the browser's own pages. */
    public boolean isOnDevice() {
        return switch (scheme) {
            case "file", "chrome-extension", "moz-extension", "chrome", "about" -> true;
            default -> false;
        };
    }

    /** The URL of the origin's root, unless it is opaque. */
    public Optional<Url> url() {
        return isOpaque ? Optional.empty() : Url.parse(address());
    }

    /** The serialisation that scripts and the {@code Origin} header show: {@code null} unless it has a host. */
    @Override
    public String toString() {
        return scheme.equals("file") || scheme.equals("about") ? "null" : address();
    }

    /** What {@link #of} reads back, unless the origin is opaque. */
    public String address() {
        if (isOpaque) {
            return "null";
        }
        if (scheme.equals("about")) {
            return "about:" + host;
        }
        return scheme + "://" + host + (port == UrlRecord.defaultPort(scheme) ? "" : ":" + port);
    }
}
