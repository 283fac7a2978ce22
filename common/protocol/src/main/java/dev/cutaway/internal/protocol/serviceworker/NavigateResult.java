package dev.cutaway.internal.protocol.serviceworker;

import java.util.Optional;

/** How a worker's navigating, opening or focusing of a window ended. */
public sealed interface NavigateResult {
    /** @param client empty if the frame now shows another origin */
    record Arrived(Optional<ClientInfo> client) implements NavigateResult {}

    record Refused(String message) implements NavigateResult {}
}
