package dev.cutaway.internal.protocol.network;

import dev.cutaway.ipc.DataPipe;

/** What a service worker makes of a request. */
public sealed interface FetchOutcome {
    /** It did not call {@code respondWith}, so the request goes to the network. */
    record Fallback() implements FetchOutcome {}

    record Responded(BufferedResponse response) implements FetchOutcome {}

    /** The body is still being made. Only a requester that has offered to take this gets it. */
    record Streaming(ResponseHead head, DataPipe body) implements FetchOutcome {}

    /** @param why a phrase such as "its promise was rejected" */
    record Failed(String why) implements FetchOutcome {}
}
