package dev.cutaway.internal.protocol.serviceworker;

/** Which of a worker's scripts an update check may take from the HTTP cache: https://w3c.github.io/ServiceWorker/#dfn-update-via-cache */
public enum UpdateViaCache {
    IMPORTS,
    ALL,
    NONE
}
