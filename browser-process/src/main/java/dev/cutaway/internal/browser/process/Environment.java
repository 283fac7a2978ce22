package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.simulation.ProcessContext;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.Sequence;
import java.time.Duration;
import java.util.random.RandomGenerator;

/** What all browser logic runs on. */
public record Environment(ProcessContext context, PageRates rates) {
    public Environment(ProcessContext context) {
        this(context, new PageRates(context.mainSequence().clock()));
    }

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
