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
        context.clock().elapse(Duration.ofMillis(step.number()));
    }
}
