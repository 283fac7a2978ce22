package dev.cutaway.internal.protocol.network;

/** How much of a response its requester may see: https://fetch.spec.whatwg.org/#concept-response-type */
public enum ResponseType {
    BASIC,
    CORS,
    DEFAULT,
    ERROR,
    OPAQUE,
    OPAQUEREDIRECT
}
