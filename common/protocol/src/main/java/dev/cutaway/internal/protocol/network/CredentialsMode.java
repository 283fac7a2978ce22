package dev.cutaway.internal.protocol.network;

/** https://fetch.spec.whatwg.org/#concept-request-credentials-mode */
public enum CredentialsMode {
    OMIT,
    SAME_ORIGIN,
    INCLUDE
}
