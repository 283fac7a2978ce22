package dev.cutaway.internal.simulator.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Event;
import dev.cutaway.internal.trace.TraceEvent;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StepEventsTest {
    private final StepEvents events = new StepEvents(new TraceLimits(2, 3, 10, 1000));
    private long lastId;

    @Test
    void aFloodLosesItsDetailsAndKeepsWhatThePageShowed() {
        add("message", "message", "message", "stage", "console", "state");

        List<Event> step = events.take();

        assertThat(step).map(Event::kind).containsExactly("message", "message", "warning", "console", "state");
        assertThat(step.get(2).data().string("text")).startsWith("a step's report holds 2 messages");
        assertThat(step.get(3).cause()).as("its cause was left out").isEmpty();
    }

    @Test
    void theDetailsOfAllStepsHaveALimitToo() {
        add("message", "message");
        events.take();
        add("message", "message");

        assertThat(events.take()).map(Event::kind).containsExactly("message", "warning");
    }

    @Test
    void tooManyEventsOfAnyKindFillTheReport() {
        add(Collections.nCopies(11, "state").toArray(String[]::new));

        assertThat(events.take()).hasSize(10);
        assertThat(events.overflow()).get().asString().startsWith("the report is full");
    }

    @Test
    void soDoesTooMuchText() {
        add("state", Map.of("entries", List.of("x".repeat(999))));
        assertThat(events.overflow()).isEmpty();

        add("state", Map.of("url", "x"));
        assertThat(events.overflow()).isPresent();
    }

    private void add(String... kinds) {
        for (String kind : kinds) {
            add(kind, Map.of());
        }
    }

    private void add(String kind, Map<String, Object> data) {
        events.add(new TraceEvent(lastId + 1, lastId++, Duration.ZERO, "R1", kind, "Name", null, data, null));
    }
}
