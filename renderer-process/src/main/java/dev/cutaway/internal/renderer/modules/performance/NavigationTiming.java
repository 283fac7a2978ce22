package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.Arrival;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.html.DocumentTiming;
import java.time.Duration;
import java.util.Optional;

/** How a document was <a href="https://w3c.github.io/navigation-timing/#sec-PerformanceNavigationTiming">reached and loaded</a>. Its times fill in as it loads. */
@WebInterface("PerformanceNavigationTiming")
final class NavigationTiming extends ResourceTiming {
    static final String NAVIGATION = "navigation";

    private final Window window;
    private final Arrival arrival;
    private final DocumentTiming document;

    NavigationTiming(Window window, Arrival arrival) {
        super(arrival.url(), NAVIGATION, 0, 0, NAVIGATION, FetchPhases.of(window, arrival));
        this.window = window;
        this.arrival = arrival;
        document = DocumentTiming.of(window.document());
    }

    private double timeOf(Optional<Duration> moment) {
        return moment.map(window::sinceOrigin).orElse(0.0);
    }

    private double timeOf(DocumentTiming.Stage stage) {
        return timeOf(document.moment(stage));
    }

    @Override
    double duration() {
        return loadEventEnd();
    }

    @Override
    double responseEnd() {
        return timeOf(DocumentTiming.Stage.RESPONSE_END);
    }

    double domLoading() {
        return timeOf(DocumentTiming.Stage.DOM_LOADING);
    }

    @Getter
    double unloadEventStart() {
        return timeOf(arrival.unloadStart());
    }

    @Getter
    double unloadEventEnd() {
        return timeOf(arrival.unloadEnd());
    }

    @Getter
    double domInteractive() {
        return timeOf(DocumentTiming.Stage.DOM_INTERACTIVE);
    }

    @Getter
    double domContentLoadedEventStart() {
        return timeOf(DocumentTiming.Stage.CONTENT_LOADED_START);
    }

    @Getter
    double domContentLoadedEventEnd() {
        return timeOf(DocumentTiming.Stage.CONTENT_LOADED_END);
    }

    @Getter
    double domComplete() {
        return timeOf(DocumentTiming.Stage.DOM_COMPLETE);
    }

    @Getter
    double loadEventStart() {
        return timeOf(DocumentTiming.Stage.LOAD_START);
    }

    @Getter
    double loadEventEnd() {
        return timeOf(DocumentTiming.Stage.LOAD_END);
    }

    @Getter
    int redirectCount() {
        return arrival.times().redirects();
    }

    @Getter
    String type() {
        return switch (arrival.history()) {
            case PUSH, REPLACE -> "navigate";
            case RELOAD -> "reload";
            case TRAVERSE -> "back_forward";
        };
    }
}
