package dev.cutaway.internal.protocol.serviceworker;

/** https://w3c.github.io/ServiceWorker/#navigationpreloadstate */
public record NavigationPreloadState(boolean enabled, String headerValue) {}
