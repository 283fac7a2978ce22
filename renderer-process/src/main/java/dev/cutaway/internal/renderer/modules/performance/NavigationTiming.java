package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.Window;

/** How a document was <a href="https://w3c.github.io/navigation-timing/#sec-PerformanceNavigationTiming">reached</a>, without the times of its phases. */
@WebInterface("PerformanceNavigationTiming")
final class NavigationTiming extends PerformanceEntry {
    private final HistoryHandling history;

    NavigationTiming(Window.Arrival arrival) {
        super(arrival.url().href(), "navigation", 0, 0);
        history = arrival.history();
    }

    @Getter
    String type() {
        return switch (history) {
            case PUSH, REPLACE -> "navigate";
            case RELOAD -> "reload";
            case TRAVERSE -> "back_forward";
        };
    }
}
