package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;

/** Does what a step says. Afterwards the browser is left to come to rest. */
public interface StepAction {
    /** Throws {@link ImpossibleStepException} if the step cannot be done. */
    void perform(Step step, StepContext context);
}
