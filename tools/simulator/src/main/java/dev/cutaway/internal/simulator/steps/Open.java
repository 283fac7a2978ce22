package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.web.url.Url;

/** Opens a tab, which later steps act on unless they name another. */
record Open() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.act(() -> {
            Url url = context.resolve(step.text());
            FrameTree tab = context.browser().tabs().openFor(url);
            context.makeDefault(tab);
            context.browser().navigator().navigateTyped(tab, url);
        });
    }
}
