package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.bindings.idl.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The <a href="https://w3c.github.io/performance-timeline/#filter-buffer-by-name-and-type">ways to ask</a> a list of entries. */
interface EntryQueries {
    List<PerformanceEntry> entries();

    @Operation
    default List<PerformanceEntry> getEntries() {
        return select(entry -> true);
    }

    @Operation
    default List<PerformanceEntry> getEntriesByType(String type) {
        return select(entry -> entry.entryType().equals(type));
    }

    @Operation
    default List<PerformanceEntry> getEntriesByName(String name, Optional<String> type) {
        return select(entry ->
                entry.name().equals(name) && type.map(entry.entryType()::equals).orElse(true));
    }

    private List<PerformanceEntry> select(Predicate<PerformanceEntry> test) {
        return entries().stream()
                .filter(test)
                .sorted(Comparator.comparingDouble(PerformanceEntry::startTime))
                .toList();
    }
}
