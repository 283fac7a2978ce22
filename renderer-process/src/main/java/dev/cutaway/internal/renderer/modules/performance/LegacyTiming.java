package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** {@code performance.timing}: the <a href="https://w3c.github.io/navigation-timing/#the-performancetiming-interface">navigation's times</a> in whole milliseconds since 1970. */
@WebInterface("PerformanceTiming")
final class LegacyTiming extends PlatformObject {
    private final GlobalScope scope;

    LegacyTiming(GlobalScope scope) {
        this.scope = scope;
    }

    private double epoch(ToDoubleFunction<NavigationTiming> attribute) {
        double time =
                Timeline.of(scope).navigation().map(attribute::applyAsDouble).orElse(0.0);
        return time == 0 ? 0 : Math.round(scope.timeOrigin() + time);
    }

    /** The time of an attribute, which User Timing takes for a mark. */
    Optional<Double> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "navigationStart" -> navigationStart();
                    case "unloadEventStart" -> unloadEventStart();
                    case "unloadEventEnd" -> unloadEventEnd();
                    case "redirectStart" -> redirectStart();
                    case "redirectEnd" -> redirectEnd();
                    case "fetchStart" -> fetchStart();
                    case "domainLookupStart" -> domainLookupStart();
                    case "domainLookupEnd" -> domainLookupEnd();
                    case "connectStart" -> connectStart();
                    case "connectEnd" -> connectEnd();
                    case "secureConnectionStart" -> secureConnectionStart();
                    case "requestStart" -> requestStart();
                    case "responseStart" -> responseStart();
                    case "responseEnd" -> responseEnd();
                    case "domLoading" -> domLoading();
                    case "domInteractive" -> domInteractive();
                    case "domContentLoadedEventStart" -> domContentLoadedEventStart();
                    case "domContentLoadedEventEnd" -> domContentLoadedEventEnd();
                    case "domComplete" -> domComplete();
                    case "loadEventStart" -> loadEventStart();
                    case "loadEventEnd" -> loadEventEnd();
                    default -> null;
                });
    }

    @Getter
    double navigationStart() {
        return Math.round(scope.timeOrigin());
    }

    @Getter
    double unloadEventStart() {
        return epoch(NavigationTiming::unloadEventStart);
    }

    @Getter
    double unloadEventEnd() {
        return epoch(NavigationTiming::unloadEventEnd);
    }

    @Getter
    double redirectStart() {
        return epoch(NavigationTiming::redirectStart);
    }

    @Getter
    double redirectEnd() {
        return epoch(NavigationTiming::redirectEnd);
    }

    @Getter
    double fetchStart() {
        return epoch(NavigationTiming::fetchStart);
    }

    @Getter
    double domainLookupStart() {
        return epoch(NavigationTiming::domainLookupStart);
    }

    @Getter
    double domainLookupEnd() {
        return epoch(NavigationTiming::domainLookupEnd);
    }

    @Getter
    double connectStart() {
        return epoch(NavigationTiming::connectStart);
    }

    @Getter
    double connectEnd() {
        return epoch(NavigationTiming::connectEnd);
    }

    @Getter
    double secureConnectionStart() {
        return epoch(NavigationTiming::secureConnectionStart);
    }

    @Getter
    double requestStart() {
        return epoch(NavigationTiming::requestStart);
    }

    @Getter
    double responseStart() {
        return epoch(NavigationTiming::responseStart);
    }

    @Getter
    double responseEnd() {
        return epoch(NavigationTiming::responseEnd);
    }

    @Getter
    double domLoading() {
        return epoch(NavigationTiming::domLoading);
    }

    @Getter
    double domInteractive() {
        return epoch(NavigationTiming::domInteractive);
    }

    @Getter
    double domContentLoadedEventStart() {
        return epoch(NavigationTiming::domContentLoadedEventStart);
    }

    @Getter
    double domContentLoadedEventEnd() {
        return epoch(NavigationTiming::domContentLoadedEventEnd);
    }

    @Getter
    double domComplete() {
        return epoch(NavigationTiming::domComplete);
    }

    @Getter
    double loadEventStart() {
        return epoch(NavigationTiming::loadEventStart);
    }

    @Getter
    double loadEventEnd() {
        return epoch(NavigationTiming::loadEventEnd);
    }
}
