package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.protocol.storage.BlobData;
import java.util.Optional;

/**
 * A navigation that a page asks for, once the browser has checked who asks.
 *
 * @param blob what a {@code blob:} URL named at that moment
 */
public record PageRequest(NavigationIntent intent, Initiator initiator, Optional<BlobData> blob) {}
