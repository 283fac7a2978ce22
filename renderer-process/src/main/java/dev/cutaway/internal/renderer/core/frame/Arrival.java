package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.CommitParams;
import dev.cutaway.internal.protocol.navigation.DocumentSource;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.NavigationTimes;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.html.DocumentTiming;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;
import java.util.Optional;

/**
 * The navigation that brought a document.
 *
 * @param response empty if nothing was fetched
 * @param unloadStart of the document before, if this one may know of it
 */
public record Arrival(
        Url url,
        HistoryHandling history,
        NavigationTimes times,
        Optional<ResponseHead> response,
        Optional<Duration> unloadStart,
        Optional<Duration> unloadEnd) {
    /** Simulated steps may take no time, yet pages take a time of 0 to mean "never". So each gets at least this long. */
    public static final Duration SHORTEST_STEP = Duration.ofNanos(1000);

    // https://html.spec.whatwg.org/#unload-a-document
    static Arrival of(Window window, CommitParams params, DocumentSource source, Optional<Document> before) {
        Optional<DocumentTiming> unloaded = before.filter(
                        old -> old.scope().origin().isSameOrigin(window.origin()))
                .filter(old -> !params.times().crossedOrigins())
                .map(DocumentTiming::of);
        return new Arrival(
                window.url(),
                params.history(),
                params.times(),
                source instanceof DocumentSource.Streamed response ? Optional.of(response.head()) : Optional.empty(),
                unloaded.flatMap(timing -> timing.moment(DocumentTiming.Stage.UNLOAD_START)),
                unloaded.flatMap(timing -> timing.moment(DocumentTiming.Stage.UNLOAD_END)));
    }

    Duration timeOrigin() {
        return times.start().minus(SHORTEST_STEP.multipliedBy(2));
    }
}
