package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import java.time.Duration;

/** Lets time pass. */
record Wait() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.clock().elapse(Duration.ofMillis(step.number()));
    }
}
