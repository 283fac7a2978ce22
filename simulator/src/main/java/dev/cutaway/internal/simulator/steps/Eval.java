package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;

/** Runs a script in a frame. */
record Eval() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.actOnDocument(
                step, document -> document.connection().automation().evaluate(step.text()));
    }
}
