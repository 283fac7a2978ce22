package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.protocol.storage.BlobData;
import java.util.Optional;

/**
 * A navigation that a page asks for, once the browser has checked who asks.
 *
 * @param document the one that asks, which may be gone by the time of a redirect
 * @param blob what a {@code blob:} URL named at that moment
 */
public record PageRequest(
        NavigationIntent intent, RenderFrameHost document, Initiator initiator, Optional<BlobData> blob) {}
