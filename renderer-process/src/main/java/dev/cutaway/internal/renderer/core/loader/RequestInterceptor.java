package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import java.util.function.Consumer;

/** The service worker that may answer a scope's requests. */
public interface RequestInterceptor {
    /**
     * Calls {@code done} once, in a later task.
     *
     * @param mayStream whether the answer may be {@link FetchOutcome.Streaming}
     */
    void intercept(ResourceRequest request, boolean mayStream, Consumer<FetchOutcome> done);

    /** For a synchronous request. */
    default FetchOutcome interceptAndWait(ResourceRequest request) {
        return new FetchOutcome.Fallback();
    }
}
