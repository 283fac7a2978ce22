package dev.cutaway.internal.inspector.story;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.ProcessReport;
import java.util.List;
import java.util.Optional;

/** Tells the renderer that is started ahead of need from those that are started for a page. */
public final class Spare {
    private Spare() {}

    /** The process's type, or {@code spare} for a renderer that nothing in these events has taken. */
    public static String orType(ProcessReport process, List<Event> events) {
        boolean waits = process.type().equals("renderer")
                && process.lock().isEmpty()
                && firstChoice(process.name(), events).isEmpty();
        return waits ? "spare" : process.role();
    }

    static boolean startsAsOne(String renderer, List<Event> eventsOfStep) {
        return firstChoice(renderer, eventsOfStep)
                .map(choice -> Phrases.field(choice, "source").equals("spare"))
                .orElse(true);
    }

    private static Optional<Event> firstChoice(String renderer, List<Event> events) {
        return events.stream()
                .filter(event -> event.name().equals("ProcessSelection"))
                .filter(choice -> Phrases.field(choice, "process").equals(renderer))
                .findFirst();
    }
}
