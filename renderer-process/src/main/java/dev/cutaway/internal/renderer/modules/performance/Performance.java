package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.List;
import java.util.Optional;

/** {@code performance}: a scope's clock, and the way to its {@link Timeline}. */
@WebInterface(value = "Performance", handlers = "resourcetimingbufferfull")
public final class Performance extends EventTarget {
    private final GlobalScope scope;
    private final Timeline timeline;
    private final LegacyTiming timing;
    private final LegacyNavigation navigation;

    private Performance(GlobalScope scope) {
        this.scope = scope;
        timeline = Timeline.of(scope);
        timing = new LegacyTiming(scope);
        navigation = new LegacyNavigation(timeline);
    }

    static Performance of(GlobalScope scope) {
        return scope.supplements().get(Performance.class, () -> new Performance(scope));
    }

    @Operation
    double now() {
        return scope.now();
    }

    @Getter
    double timeOrigin() {
        return scope.timeOrigin();
    }

    @Getter
    LegacyTiming timing() {
        return timing;
    }

    @Getter
    LegacyNavigation navigation() {
        return navigation;
    }

    @Operation
    PerformanceMark mark(String name, Dictionary options) {
        return timeline.add(new PerformanceMark(scope, name, options));
    }

    @Operation
    PerformanceMeasure measure(String name, Optional<JsValue> startOrOptions, Optional<JsValue> endMark) {
        return timeline.add(PerformanceMeasure.of(scope, name, startOrOptions, endMark));
    }

    @Operation
    List<PerformanceEntry> getEntries() {
        scope.notSimulated("performance entries of frames and paints");
        return timeline.getEntries();
    }

    @Operation
    List<PerformanceEntry> getEntriesByType(String type) {
        return timeline.supports(type) ? timeline.getEntriesByType(type) : List.of();
    }

    @Operation
    List<PerformanceEntry> getEntriesByName(String name, Optional<String> type) {
        return timeline.getEntriesByName(name, type);
    }

    @Operation
    void clearMarks(Optional<String> name) {
        timeline.clear(PerformanceMark.TYPE, name);
    }

    @Operation
    void clearMeasures(Optional<String> name) {
        timeline.clear(PerformanceMeasure.TYPE, name);
    }

    @Operation
    void clearResourceTimings() {
        timeline.resources().clear();
    }

    @Operation
    void setResourceTimingBufferSize(long size) {
        timeline.resources().setCapacity(size);
    }

    @PartialInterface(GlobalScope.class)
    static final class OnScope {
        private OnScope() {}

        @Getter
        static Performance performance(GlobalScope scope) {
            return of(scope);
        }
    }
}
