package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.permissions.NotificationCenter;
import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.protocol.storage.DomString;
import java.util.List;
import java.util.Optional;

/** Clicks or closes the newest notification whose title contains the step's text. */
record AnswerNotification() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        Optional<String> action = step.json().optionalString("action");
        boolean closes = step.json().optionalString("do").equals(Optional.of("close"));
        if (closes && action.isPresent()) {
            throw new ImpossibleStepException("an `action` is clicked, so it does not go with `do: close`");
        }
        context.act(() -> {
            NotificationCenter.Showing chosen = find(
                    step.text(), context.browser().permissions().notifications().showing());
            List<String> actions = chosen.shown().data().actions().stream()
                    .map(DomString::text)
                    .toList();
            if (action.isPresent() && !actions.contains(action.get())) {
                throw new ImpossibleStepException(
                        "the notification has no action " + Wording.quote(action.get()),
                        "its actions are",
                        actions,
                        "it has none");
            }
            if (closes) {
                context.browser().push().close(chosen);
            } else {
                context.browser().push().click(chosen, action.orElse(""));
            }
        });
    }

    private static NotificationCenter.Showing find(String text, List<NotificationCenter.Showing> all) {
        return all.stream()
                .filter(each -> each.title().contains(text))
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> new ImpossibleStepException(
                        "no such notification is showing",
                        "the titles are",
                        all.stream().map(NotificationCenter.Showing::title).toList(),
                        "there is none at all"));
    }
}
