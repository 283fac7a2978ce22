package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.List;

/** {@code performance.navigation}: the <a href="https://w3c.github.io/navigation-timing/#the-performancenavigation-interface">kind of navigation</a>, as a number. */
@WebInterface("PerformanceNavigation")
final class LegacyNavigation extends PlatformObject {
    /** In the order of the interface's constants. */
    private static final List<String> TYPES = List.of("navigate", "reload", "back_forward");

    private final Timeline timeline;

    LegacyNavigation(Timeline timeline) {
        this.timeline = timeline;
    }

    @Getter
    int type() {
        return timeline.navigation().map(entry -> TYPES.indexOf(entry.type())).orElse(0);
    }

    @Getter
    int redirectCount() {
        return timeline.navigation().map(NavigationTiming::redirectCount).orElse(0);
    }
}
