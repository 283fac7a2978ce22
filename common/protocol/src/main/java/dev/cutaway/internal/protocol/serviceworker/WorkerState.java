package dev.cutaway.internal.protocol.serviceworker;

/** https://w3c.github.io/ServiceWorker/#dfn-state */
public enum WorkerState {
    PARSED,
    INSTALLING,
    INSTALLED,
    ACTIVATING,
    ACTIVATED,
    REDUNDANT
}
