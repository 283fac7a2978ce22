package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;

/** Presses Reload. */
record Reload() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.actOnTab(step, tab -> context.browser().navigator().reload(tab));
    }
}
