package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.privileged.ActorRouter;
import java.util.Optional;

/** Runs a script in the parent process, with the system principal. */
record PrivilegedEval() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        if (step.frame().isPresent()) {
            throw new ImpossibleStepException("privileged script runs in the parent process, and in no frame");
        }
        context.act(() -> {
            ActorRouter parent = context.browser()
                    .scripts()
                    .router()
                    .orElseThrow(
                            () -> new ImpossibleStepException(
                                    "this browser was started without privileged script; give its scenario the key `system_modules`"));
            if (!parent.evaluate(step.text(), Optional.of(context.tabNumberOf(step)))) {
                throw new ImpossibleStepException("the parent process's script engine is stuck or has ended");
            }
        });
    }
}
