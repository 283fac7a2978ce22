package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.frame.FrameTree;
import java.util.List;

/** Presses one key, by its name. */
record Press() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        keys(step, context, List.of(step.text().equals("Space") ? " " : step.text()));
    }

    /** Keys go where the focus is, so a step that names another frame is a mistake. */
    static void keys(Step step, StepContext context, List<String> keys) {
        context.actOnDocument(step, document -> {
            FrameTree tab = document.frame().tree();
            if (step.frame().isPresent() && context.browser().window().focusedFrame(tab) != document.frame()) {
                throw new ImpossibleStepException(
                        "keys go to the frame that has the focus; `click` into this one first");
            }
            context.browser().hands().press(tab, keys);
        });
    }
}
