package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import java.time.Duration;

/** Lets time pass. */
record Wait() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        Duration left = context.clock().elapse(Duration.ofMillis(step.number()));
        if (!left.isZero()) {
            context.warn(
                    "no-rest",
                    "the pages' work took so long that the wait ended %d ms early".formatted(left.toMillis()));
        }
    }
}
