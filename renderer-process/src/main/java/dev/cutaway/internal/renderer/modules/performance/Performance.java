package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** {@code performance}, with the marks and measures of <a href="https://w3c.github.io/user-timing/">User Timing</a>. */
@WebInterface(value = "Performance", exposed = Exposure.EVERYWHERE)
public final class Performance extends EventTarget {
    private static final String MARK = "mark";
    private static final String MEASURE = "measure";

    private final GlobalScope scope;
    private final List<PerformanceEntry> entries = new ArrayList<>();
    private boolean hasNavigationEntry;

    private Performance(GlobalScope scope) {
        this.scope = scope;
    }

    static Performance of(GlobalScope scope) {
        return scope.supplements().get(Performance.class, () -> new Performance(scope));
    }

    /** The window of an initial empty document may be asked before the navigation that keeps it commits. */
    private List<PerformanceEntry> entries() {
        if (!hasNavigationEntry
                && scope instanceof Window window
                && window.arrival().isPresent()) {
            hasNavigationEntry = true;
            entries.add(new NavigationTiming(window.arrival().get()));
        }
        return entries;
    }

    @Operation
    double now() {
        return scope.now();
    }

    @Getter
    double timeOrigin() {
        return scope.timeOrigin();
    }

    @Operation
    PerformanceEntry mark(String name, Dictionary options) {
        return record(new PerformanceEntry(name, MARK, options.number("startTime", now()), 0));
    }

    @Operation
    PerformanceEntry measure(String name, Optional<JsValue> startOrOptions, Optional<JsValue> endMark) {
        Optional<Dictionary> options =
                startOrOptions.filter(JsObject.class::isInstance).map(Dictionary::of);
        double start = options.map(each -> each.value("start"))
                .orElse(startOrOptions)
                .map(this::timeOf)
                .orElse(0.0);
        double end = options.map(each -> each.value("end"))
                .orElse(endMark)
                .map(this::timeOf)
                .orElseGet(this::now);
        return record(new PerformanceEntry(
                name, MEASURE, start, options.orElse(Dictionary.EMPTY).number("duration", end - start)));
    }

    private PerformanceEntry record(PerformanceEntry entry) {
        entries().add(entry);
        return entry;
    }

    private double timeOf(JsValue markOrTime) {
        if (markOrTime instanceof JsNumber time) {
            return time.value();
        }
        String name = markOrTime.toText();
        return getEntriesByName(name, Optional.of(MARK)).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> DomException.syntax("The mark '" + name + "' does not exist."))
                .startTime();
    }

    @Operation
    List<PerformanceEntry> getEntries() {
        scope.notSimulated("performance entries of resources and paints");
        return select(entry -> true);
    }

    @Operation
    List<PerformanceEntry> getEntriesByType(String type) {
        List<PerformanceEntry> found = select(entry -> entry.entryType().equals(type));
        if (found.isEmpty() && !type.equals(MARK) && !type.equals(MEASURE)) {
            scope.notSimulated("performance entries of the type " + type);
        }
        return found;
    }

    @Operation
    List<PerformanceEntry> getEntriesByName(String name, Optional<String> type) {
        return select(entry ->
                entry.name().equals(name) && type.map(entry.entryType()::equals).orElse(true));
    }

    private List<PerformanceEntry> select(Predicate<PerformanceEntry> test) {
        return entries().stream()
                .filter(test)
                .sorted(Comparator.comparingDouble(PerformanceEntry::startTime))
                .toList();
    }

    @Operation
    void clearMarks(Optional<String> name) {
        clear(MARK, name);
    }

    @Operation
    void clearMeasures(Optional<String> name) {
        clear(MEASURE, name);
    }

    private void clear(String type, Optional<String> name) {
        entries.removeIf(entry ->
                entry.entryType().equals(type) && name.map(entry.name()::equals).orElse(true));
    }

    @PartialInterface(GlobalScope.class)
    static final class OnScope {
        private OnScope() {}

        @Getter(replaceable = true)
        static Performance performance(GlobalScope scope) {
            return of(scope);
        }
    }
}
