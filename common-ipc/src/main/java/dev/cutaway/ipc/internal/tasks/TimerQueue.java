package dev.cutaway.ipc.internal.tasks;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A scheduler's timers, by due time and then by age. */
final class TimerQueue {
    /** One timer, which posts its task to its runner. */
    record Entry(long due, long order, SimulatedRunner runner, Task task, boolean endsPause)
            implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
        }
    }

    private final NavigableSet<Entry> entries = new TreeSet<>();

    void add(Entry entry) {
        entries.add(entry);
    }

    void remove(Entry entry) {
        entries.remove(entry);
    }

    void removeAllOf(SimulatedRunner runner) {
        entries.removeIf(entry -> entry.runner() == runner);
    }

    long nextDue() {
        return entries.isEmpty() ? Scheduler.NEVER : entries.first().due();
    }

    @Nullable
    Entry pollDue(long now) {
        return nextDue() <= now ? entries.pollFirst() : null;
    }
}
