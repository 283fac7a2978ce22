package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;

/** Counts a text in all frames of a tab. */
record Find() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.actOnTab(step, tab -> context.browser().userInput().find(tab, step.text()));
    }
}
