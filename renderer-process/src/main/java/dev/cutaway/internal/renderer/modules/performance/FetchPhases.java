package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.protocol.navigation.NavigationTimes;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.renderer.core.frame.Arrival;
import dev.cutaway.internal.renderer.core.loader.FetchLog;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A fetch as its requester may see it. Times are the scope's, and 0 where they are hidden or did not happen.
 *
 * @param response empty if it is hidden, or there was none
 */
record FetchPhases(
        double redirectStart,
        double redirectEnd,
        double fetchStart,
        double requestStart,
        double responseStart,
        Optional<ResponseHead> response) {
    static FetchPhases of(GlobalScope scope, Arrival arrival) {
        NavigationTimes times = arrival.times();
        double fetchStart = scope.sinceOrigin(times.fetchStart());
        boolean redirected = times.redirects() > 0;
        return new FetchPhases(
                redirected ? scope.sinceOrigin(times.firstFetchStart().minus(Arrival.SHORTEST_STEP)) : 0,
                redirected ? fetchStart : 0,
                fetchStart,
                fetchStart,
                scope.sinceOrigin(times.responseStart()),
                arrival.response());
    }

    /** Departs from the standard: a subresource's redirects are not timed apart from its last request. */
    static FetchPhases of(GlobalScope scope, FetchLog.Fetch fetch) {
        double start = scope.sinceOrigin(fetch.start());
        return fetch.response()
                        .filter(head -> allowsTiming(head, scope.origin()))
                        .isPresent()
                ? new FetchPhases(0, 0, start, start, scope.sinceOrigin(fetch.responseStart()), fetch.response())
                : new FetchPhases(0, 0, start, 0, 0, Optional.empty());
    }

    // https://fetch.spec.whatwg.org/#concept-tao-check
    private static boolean allowsTiming(ResponseHead head, Origin origin) {
        return head.type() == ResponseType.BASIC
                || Stream.of(head.headers()
                                .get("Timing-Allow-Origin")
                                .orElse("")
                                .split(","))
                        .map(String::strip)
                        .anyMatch(allowed -> allowed.equals("*") || allowed.equals(origin.toString()));
    }
}
