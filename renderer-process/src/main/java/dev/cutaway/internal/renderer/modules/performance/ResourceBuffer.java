package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.core.loader.FetchLog;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.ArrayList;
import java.util.List;

/** The <a href="https://w3c.github.io/resource-timing/#dfn-add-a-performanceresourcetiming-entry">resource entries</a> that a scope keeps. A page is asked to make room before any is dropped. */
final class ResourceBuffer {
    private final GlobalScope scope;
    private final List<ResourceTiming> entries = new ArrayList<>();
    private final List<ResourceTiming> waiting = new ArrayList<>();
    private long capacity = FetchLog.DEFAULT_CAPACITY;
    private int dropped;

    ResourceBuffer(GlobalScope scope) {
        this.scope = scope;
    }

    List<ResourceTiming> entries() {
        return entries;
    }

    int dropped() {
        return dropped;
    }

    void setCapacity(long newCapacity) {
        capacity = newCapacity;
    }

    void clear() {
        entries.clear();
    }

    void add(ResourceTiming entry) {
        if (waiting.isEmpty() && entries.size() < capacity) {
            entries.add(entry);
            return;
        }
        waiting.add(entry);
        if (waiting.size() == 1) {
            scope.post(this::askForRoom);
        }
    }

    private void askForRoom() {
        while (!waiting.isEmpty()) {
            int before = waiting.size();
            if (entries.size() >= capacity) {
                Performance.of(scope).fire("resourcetimingbufferfull");
            }
            while (!waiting.isEmpty() && entries.size() < capacity) {
                entries.add(waiting.remove(0));
            }
            if (waiting.size() >= before) {
                dropped += waiting.size();
                waiting.clear();
            }
        }
    }
}
