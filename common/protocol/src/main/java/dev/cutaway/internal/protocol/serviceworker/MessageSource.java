package dev.cutaway.internal.protocol.serviceworker;

/** Who posts to a service worker: a client, or another service worker. */
public sealed interface MessageSource permits ClientInfo, WorkerInfo {}
