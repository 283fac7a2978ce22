package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.input.Hands;
import dev.cutaway.internal.browser.input.Spot;
import dev.cutaway.internal.protocol.input.Location;
import java.util.Optional;
import java.util.function.Consumer;

/** Moves the mouse to an element or a point. */
record Move() implements MouseAction {
    @Override
    public Optional<String> aim(Step step) {
        return Optional.of(step.text());
    }

    @Override
    public void gesture(Step step, Hands hands, RenderFrameHost document, Spot spot, Consumer<Location> onMiss) {
        hands.move(document, spot, onMiss);
    }
}
