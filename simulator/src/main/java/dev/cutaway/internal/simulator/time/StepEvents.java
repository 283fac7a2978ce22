package dev.cutaway.internal.simulator.time;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.trace.TraceEvent;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The events of the step under way, in the report's form. Of a flood, it keeps what the browser's state can be rebuilt from. */
final class StepEvents {
    private static final int MOST_EVENTS = 100_000;
    private static final Set<String> ALWAYS_KEPT = Set.of("state", "navigation", "warning");

    private final List<Event> events = new ArrayList<>();
    private final BitSet dropped = new BitSet();
    private boolean flooded;

    void add(TraceEvent event) {
        if (events.size() < MOST_EVENTS || ALWAYS_KEPT.contains(event.kind())) {
            events.add(convert(event));
        } else if (flooded) {
            drop(event);
        } else {
            flooded = true;
            String text =
                    "the step has more than %d events; from here on only navigations and changes of state are reported"
                            .formatted(MOST_EVENTS);
            events.add(Event.of(event.id(), event.time().toMillis(), event.process(), "warning", "limit")
                    .withData(Map.of("text", text)));
        }
    }

    /** Leaves an event out, also as the cause of later ones. */
    void drop(TraceEvent event) {
        dropped.set(Math.toIntExact(event.id()));
    }

    /** Ends the step. */
    List<Event> take() {
        List<Event> taken = List.copyOf(events);
        events.clear();
        flooded = false;
        return taken;
    }

    private Event convert(TraceEvent event) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", event.id());
        if (event.cause() != 0 && !dropped.get(Math.toIntExact(event.cause()))) {
            fields.put("cause", event.cause());
        }
        fields.put("time", event.time().toMillis());
        fields.put("process", event.process());
        fields.put("kind", event.kind());
        fields.put("name", event.name());
        if (event.to() != null) {
            fields.put("to", event.to());
        }
        if (!event.data().isEmpty()) {
            fields.put("data", event.data());
        }
        if (event.why() != null) {
            fields.put("why", event.why());
        }
        return new Event(JsonObject.copyOf(fields));
    }
}
