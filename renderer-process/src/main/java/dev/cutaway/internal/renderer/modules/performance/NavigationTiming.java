package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.web.url.Url;

/** How a document was <a href="https://w3c.github.io/navigation-timing/#sec-PerformanceNavigationTiming">reached</a>, without the times of its phases. */
@WebInterface("PerformanceNavigationTiming")
public final class NavigationTiming extends PerformanceEntry {
    private final HistoryHandling history;

    public NavigationTiming(Url url, HistoryHandling history) {
        super(url.href(), "navigation", 0, 0);
        this.history = history;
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
