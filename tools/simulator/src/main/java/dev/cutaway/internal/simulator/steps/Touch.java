package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.input.Spot;
import dev.cutaway.internal.browser.input.UserInput;
import dev.cutaway.internal.formats.input.Strokes;
import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.ElementPlace;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Taps, swipes or pinches. */
record Touch() implements MouseAction {
    @Override
    public Optional<String> aim(Step step) {
        return step.verb() == Verb.TAP ? Optional.of(step.text()) : step.json().optionalString("over");
    }

    @Override
    public void reach(Target target, Step step, StepContext context) {
        performAt(step.verb() == Verb.TAP ? target.clickable() : target.visible(), step, context);
    }

    @Override
    public void meet(String obstacle, Step step, StepContext context) {
        if (step.verb() == Verb.TAP) {
            context.tracer()
                    .warning(
                            "missed-input",
                            "%s %s, so it does not get the tap".formatted(Wording.quote(step.text()), obstacle));
        }
    }

    @Override
    public void gesture(
            Step step, UserInput userInput, RenderFrameHost document, Spot spot, Consumer<ElementPlace> onMiss) {
        List<Strokes.Stroke> strokes = strokesOf(step);
        List<List<Point>> places = IntStream.rangeClosed(0, strokes.get(0).moves() ? Strokes.MOVES : 0)
                .mapToObj(move -> strokes.stream()
                        .map(stroke -> new Point(stroke.x(move), stroke.y(move)))
                        .toList())
                .toList();
        userInput.touch(document, spot, places, Strokes.BETWEEN_REPORTS, Strokes.REST, onMiss);
    }

    private static List<Strokes.Stroke> strokesOf(Step step) {
        return switch (step.verb()) {
            case SWIPE ->
                Strokes.swipe(
                        step.text(), step.json().containsKey("by") ? step.json().longValue("by") : Strokes.USUAL_SWIPE);
            case PINCH -> Strokes.pinch(step.number());
            default -> Strokes.tap();
        };
    }
}
