package dev.cutaway.internal.trace;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened.
 *
 * @param id counts from 1 in the order of the trace, once the event has left a {@link TraceLog}
 * @param cause the id of the earlier event that led to this one, or 0
 * @param time simulated time since the run began
 * @param to for a message, the process that it went to
 * @param data in order; each value is a String, Long, Double or Boolean, or a List or Map of those
 * @param why for a decision, its reason as a sentence
 */
public record TraceEvent(
        long id,
        long cause,
        Duration time,
        String process,
        String kind,
        String name,
        @Nullable String to,
        Map<String, Object> data,
        @Nullable String why) {}
