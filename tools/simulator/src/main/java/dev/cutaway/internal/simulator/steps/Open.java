package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Url;

/** Opens a tab, which later steps act on unless they name another. */
record Open() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.act(() -> {
            Url url = context.resolve(step.text());
            UserContext user = step.json().flag("private")
                    ? context.browser().privateSession().join()
                    : UserContext.ofContainer(step.json().optionalString("container"));
            FrameTree tab = context.browser().tabs().openFor(url, user);
            context.makeDefault(tab);
            context.browser().navigator().navigateTyped(tab, url);
        });
    }
}
