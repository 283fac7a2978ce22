package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import java.util.function.Consumer;

/** The service worker that controls a scope. */
public interface RequestInterceptor {
    /** Calls {@code done} once, in a later task. */
    void intercept(ResourceRequest request, Consumer<FetchOutcome> done);
}
