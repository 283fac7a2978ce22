package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;

/** Closes a tab, unless the answer to a {@code beforeunload} dialog keeps it. */
record Close() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.actOnTab(step, tab -> context.browser().tabs().close(tab));
    }
}
