package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.protocol.network.ResponseHead;
import java.util.Optional;

/** One check. An empty answer lets the navigation go on to the next. */
interface NavigationThrottle {
    /** Asked before the first request, and before each redirect is followed. */
    default Optional<NavigationVerdict> willRequest(Hop hop) {
        return Optional.empty();
    }

    /** The hop is the one that has answered with the redirect. */
    default Optional<NavigationVerdict> didReceiveRedirect(Hop hop, ResponseHead redirect) {
        return Optional.empty();
    }

    default Optional<NavigationVerdict> willProcessResponse(Hop hop, ResponseHead response) {
        return Optional.empty();
    }
}
