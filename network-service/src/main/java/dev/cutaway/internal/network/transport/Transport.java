package dev.cutaway.internal.network.transport;

import java.util.function.Consumer;

/** Carries one request to whatever answers it. */
public interface Transport {
    /** Calls {@code done} once, in a later task. */
    void send(HttpRequest request, Consumer<HttpResult> done);
}
