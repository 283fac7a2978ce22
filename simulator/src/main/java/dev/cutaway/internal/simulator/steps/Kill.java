package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.formats.input.Wording;

/** Kills a frame's renderer, a service such as {@code network}, or a process by its name in the report. */
record Kill() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        if (step.text().isEmpty()) {
            context.actOnDocument(step, document -> document.process().kill());
        } else {
            context.act(() -> context.processes()
                    .running(step.text())
                    .orElseThrow(() -> new ImpossibleStepException(
                            "no process " + Wording.quote(step.text()) + " is running",
                            "the browser's children are",
                            context.processes().runningChildren(),
                            "the browser has no children"))
                    .kill());
        }
    }
}
