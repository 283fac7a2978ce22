package dev.cutaway.internal.web.url;

/**
 * A <a href="https://html.spec.whatwg.org/multipage/browsers.html#sites">site</a>: a scheme and a registrable domain, or
 * the whole host where there is none. The site of an opaque origin has only that origin's nonce.
 */
public record Site(String scheme, String domain, long nonce) {
    public static Site of(Url url) {
        return url.site();
    }

    public static Site of(Origin origin) {
        return origin.site();
    }

    /** The site of text that is known to be a URL. */
    public static Site of(String url) {
        return Url.of(url).site();
    }

    public boolean isOpaque() {
        return scheme.isEmpty();
    }

    public boolean isSameSite(Site other) {
        return equals(other) && !(isOpaque() && nonce == 0);
    }

    public boolean contains(Url url) {
        return isSameSite(url.site());
    }

    @Override
    public String toString() {
        return isOpaque() ? "null" : scheme + (scheme.equals("about") ? ":" : "://") + domain;
    }
}
