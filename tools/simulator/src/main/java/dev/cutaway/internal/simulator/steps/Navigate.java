package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;

/** Types into the address bar. */
record Navigate() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.actOnTab(step, tab -> context.browser().navigator().navigateTyped(tab, context.resolve(step.text())));
    }
}
