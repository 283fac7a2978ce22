package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.simulation.ProcessContext;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.Sequence;
import java.time.Duration;
import java.util.random.RandomGenerator;

/** The sequence, clock, trace and random numbers that browser logic runs on. It holds no part of the browser. */
public record Environment(ProcessContext context) {

    public Sequence sequence() {
        return context.mainSequence();
    }

    public Tracer tracer() {
        return context.tracer();
    }

    public RandomGenerator random() {
        return context.random();
    }

    /** Simulated time since the run began. */
    public Duration now() {
        return sequence().clock().elapsed();
    }

    /** Tells one opaque origin from all others. */
    public long nonce() {
        return random().nextLong() | 1;
    }
}
