package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.protocol.frame.FrameAutomation.ClickResult;
import java.util.concurrent.CompletableFuture;

/** Clicks an element. */
record Click() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.actOnDocument(step, document -> {
            String place = Wording.excerpt(document.url().toString());
            CompletableFuture<ClickResult> answer =
                    document.connection().automation().click(step.text());
            context.checkAtRest(() -> {
                // A page that hangs or dies gives no answer, which is a result and no error.
                if (answer.isDone() && !answer.isCompletedExceptionally()) {
                    requireClicked(answer.join(), Wording.quote(step.text()), place);
                }
            });
        });
    }

    private static void requireClicked(ClickResult result, String selector, String place) {
        if (result instanceof ClickResult.NoMatch noMatch) {
            throw new ImpossibleStepException(
                    "nothing in " + place + " matches " + selector,
                    "there is",
                    noMatch.candidates(),
                    "it has no link, button or element with an id");
        } else if (result instanceof ClickResult.BadSelector bad) {
            throw new ImpossibleStepException(selector + " is no selector: " + bad.problem());
        }
    }
}
