package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.input.Spot;
import dev.cutaway.internal.browser.input.UserInput;
import dev.cutaway.internal.protocol.input.ElementPlace;
import java.util.Optional;
import java.util.function.Consumer;

/** Moves the mouse to an element or a point. */
record Move() implements MouseAction {
    @Override
    public Optional<String> aim(Step step) {
        return Optional.of(step.text());
    }

    @Override
    public void gesture(
            Step step, UserInput userInput, RenderFrameHost document, Spot spot, Consumer<ElementPlace> onMiss) {
        userInput.move(document, spot, onMiss);
    }
}
