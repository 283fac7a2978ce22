package dev.cutaway.internal.protocol.navigation;

import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.ipc.DataPipe;

/** Where a new document's bytes come from. */
public sealed interface DocumentSource {
    /** A response, whose body streams from the network service or a service worker. */
    record Streamed(ResponseHead head, DataPipe body) implements DocumentSource {}

    /** Content that needs no request: {@code srcdoc}, {@code data:}, {@code blob:} and {@code about:blank}. */
    record Inline(String contentType, byte[] body) implements DocumentSource {}
}
