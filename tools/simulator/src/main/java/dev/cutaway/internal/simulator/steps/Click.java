package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.input.Spot;
import dev.cutaway.internal.browser.input.UserInput;
import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.protocol.automation.Edit;
import dev.cutaway.internal.protocol.automation.Reading;
import dev.cutaway.internal.protocol.input.Buttons;
import dev.cutaway.internal.protocol.input.ElementPlace;
import java.util.Optional;
import java.util.function.Consumer;

/** Clicks where an element is. Whatever is on top there gets the click. */
record Click() implements MouseAction {
    @Override
    public Optional<String> aim(Step step) {
        return Optional.of(step.text());
    }

    /** An option is in a menu of the browser's own, where no page's mouse goes. */
    @Override
    public void reach(Target target, Step step, StepContext context) {
        if (target.read(target.visible(), Reading.TAG_NAME).asText().equals(Optional.of("option"))) {
            target.edit(new Edit.Pick());
        } else {
            performAt(target.clickable(), step, context);
        }
    }

    @Override
    public void meet(String obstacle, Step step, StepContext context) {
        context.tracer()
                .warning(
                        "missed-input",
                        "%s %s, so it does not get the click".formatted(Wording.quote(step.text()), obstacle));
    }

    @Override
    public void gesture(
            Step step, UserInput userInput, RenderFrameHost document, Spot spot, Consumer<ElementPlace> onMiss) {
        int button = switch (step.json().optionalString("button").orElse("left")) {
            case "middle" -> Buttons.MIDDLE;
            case "right" -> Buttons.SECONDARY;
            default -> Buttons.MAIN;
        };
        userInput.click(document, spot, Buttons.down(button, step.json().strings("modifiers")), onMiss);
    }
}
