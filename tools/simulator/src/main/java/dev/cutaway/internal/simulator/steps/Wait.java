package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import java.time.Duration;

/** Lets time pass. Only a step that names a tab changes which is in front. */
record Wait() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        if (step.tab().isPresent()) {
            context.actOnTab(step, tab -> {});
        }
        Duration left = context.clock().elapse(Duration.ofMillis(step.number()));
        if (!left.isZero()) {
            context.warn(
                    "no-rest",
                    "the pages' work took so long that the wait ended %d ms early".formatted(left.toMillis()));
        }
    }
}
