package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;

/** Presses Back or Forward. */
record Traverse(int offset) implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.actOnTab(step, tab -> context.browser().history().go(tab, offset));
    }
}
