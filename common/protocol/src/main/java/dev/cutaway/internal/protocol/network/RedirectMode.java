package dev.cutaway.internal.protocol.network;

/** https://fetch.spec.whatwg.org/#concept-request-redirect-mode */
public enum RedirectMode {
    FOLLOW,
    ERROR,
    MANUAL
}
