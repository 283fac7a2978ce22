package dev.cutaway.internal.inspector.story;

import static dev.cutaway.internal.inspector.story.Phrases.argument;
import static dev.cutaway.internal.inspector.story.Phrases.field;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.StepReport;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One step's input and drawing. These repeat with every frame, so the story tells only the first of each kind in each
 * process; and where a navigation is the subject, only that the new page's picture was sent.
 */
final class DrawingBeats {
    private static final String SUBMIT = "CompositorFrameSink.SubmitCompositorFrame";

    private final boolean navigates;
    private final Set<String> withNewPage = new HashSet<>();
    private final Set<List<Object>> told = new HashSet<>();

    DrawingBeats(StepReport step) {
        navigates = step.events().stream().anyMatch(event -> event.name().equals("DidStartNavigation"));
    }

    /** The beat, if the event is about input or drawing. Events must come in order. */
    Optional<Beat> of(Event event) {
        if (event.name().equals("NavigationClient.CommitNavigation.Reply")) {
            withNewPage.add(event.process());
        }
        return caption(event).map(caption -> {
            boolean isSubject = !navigates || (event.name().equals(SUBMIT) && withNewPage.contains(event.process()));
            boolean isTold = isSubject && told.add(List.of(event.process(), event.to(), caption));
            return new Beat(event, isTold ? Depth.STORY : Depth.MESSAGES, caption);
        });
    }

    private static Optional<String> caption(Event event) {
        if (event.kind().equals("stage")) {
            return Optional.of(stage(event));
        }
        return Optional.ofNullable(
                switch (event.name()) {
                    case "InputTarget" -> "Route the input";
                    case "ScrollThread" ->
                        field(event, "thread").equals("main")
                                ? "Ask the main thread first"
                                : "Scroll on the compositor thread";
                    case "WidgetInputHandler.DispatchEvent" ->
                        argument(event, "event").replaceFirst("(?s)\\W.*", "") + " event";
                    case "WidgetInputHandler.DispatchEvent.Reply" -> "Handled";
                    case "CompositorFrameSinkClient.OnBeginFrame" -> "Time for a picture";
                    case SUBMIT -> "Here is my picture";
                    default -> null;
                });
    }

    private static String stage(Event event) {
        return switch (event.name()) {
            case "AnimationFrame" -> "Runs requestAnimationFrame callbacks";
            case "Style" -> "Style: what each element looks like";
            case "Layout" -> "Layout: where each box goes";
            case "Paint" -> "Paint: what to draw, in which order";
            case "Commit" -> "Commit: layers go to the compositor thread";
            case "Raster" -> "Raster: tiles become pixels";
            case "Draw" ->
                field(event, "thread").equals("compositor")
                        ? "The compositor thread draws alone"
                        : "Draw: the pictures are joined";
            default -> event.name();
        };
    }
}
