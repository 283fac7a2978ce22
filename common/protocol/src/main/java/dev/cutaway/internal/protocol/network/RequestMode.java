package dev.cutaway.internal.protocol.network;

/** https://fetch.spec.whatwg.org/#concept-request-mode */
public enum RequestMode {
    NAVIGATE,
    SAME_ORIGIN,
    NO_CORS,
    CORS
}
