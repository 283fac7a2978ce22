package dev.cutaway.internal.protocol.network;

/** https://fetch.spec.whatwg.org/#concept-request-cache-mode */
public enum CacheMode {
    DEFAULT,
    NO_STORE,
    /** Ignores the cache, but fills it. */
    RELOAD,
    /** Always asks the server, as the reload button does for the page. */
    NO_CACHE,
    /** Takes even a stale copy, as Back and Forward do. */
    FORCE_CACHE,
    ONLY_IF_CACHED
}
