package dev.cutaway.internal.network.transport;

/** How one exchange with a server ended. */
public sealed interface HttpResult permits HttpResponse, HttpFailure {}
