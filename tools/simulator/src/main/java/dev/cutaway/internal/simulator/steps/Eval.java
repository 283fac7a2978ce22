package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;

/** Runs a script in a frame. */
record Eval() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.actOnDocument(step, document -> {
            if (document.process().isHung()) {
                context.tracer()
                        .warning("hang", document.process().name() + " is stuck in a script, so this one does not run");
            } else {
                document.connection().automation().evaluate(step.text());
            }
        });
    }
}
