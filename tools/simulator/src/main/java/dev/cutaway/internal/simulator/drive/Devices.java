package dev.cutaway.internal.simulator.drive;

import dev.cutaway.internal.browser.display.Picture;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.input.Spot;
import dev.cutaway.internal.protocol.automation.AutomationError;
import dev.cutaway.internal.protocol.automation.NodeRef;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.Buttons;
import dev.cutaway.internal.protocol.input.ElementPlace;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.simulator.automation.AutomationException;
import dev.cutaway.internal.simulator.steps.StepContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The mouse, the keyboard and the touch screen, one event at a time. They work on the front tab. */
public record Devices(StepContext context) {
    private static final Duration LONGEST_AIMING = Duration.ofSeconds(5);
    private static final Duration FEW_FRAMES = Duration.ofMillis(50);

    /** Scrolls an element's centre into view, and finds it on the screen. */
    public ElementPlace.At locate(NodeRef element) {
        return locate(element.frame(), new Spot.Found(element));
    }

    /** The same for the centre of its part in view, if a click would reach it there. */
    public ElementPlace.At locatePartInView(NodeRef element) {
        return locate(element.frame(), new Spot.InView(element));
    }

    /** Scrolls a point of a frame's viewport into view, and finds it on the screen. */
    public Point locate(FrameId frame, Point inViewport) {
        return locate(frame, new Spot.At(inViewport)).point();
    }

    public void mouse(InputEvent.Mouse.Action action, Point point, Buttons buttons) {
        context.act(() -> context.browser().userInput().mouse(action, point, buttons));
    }

    public void touch(InputEvent.Touch.Action action, List<InputEvent.Touch.Finger> fingers) {
        context.act(() -> context.browser().userInput().touchScreen().report(action, fingers));
    }

    public void wheel(Point point, Point delta) {
        context.act(() -> context.browser().userInput().wheel(point, delta));
    }

    /** The window may have closed. */
    public void key(FrameId window, InputEvent.Key key) {
        Windows windows = new Windows(context);
        context.act(() -> {
            boolean leavesFullscreen = key.down()
                    && key.key().equals("Escape")
                    && context.browser().permissions().fullscreen().pressEscape();
            if (!leavesFullscreen && windows.all().contains(window)) {
                context.browser().userInput().key(windows.tab(window), key);
            }
        });
    }

    /** A PNG. */
    public byte[] photograph() {
        CompletableFuture<Picture> taken = new CompletableFuture<>();
        context.act(() -> context.browser().window().watch());
        context.clock().elapse(FEW_FRAMES);
        context.act(() -> context.browser().window().capture(taken::complete));
        context.clock().await(taken::isDone, LONGEST_AIMING);
        Optional<Picture> picture = Optional.ofNullable(taken.getNow(null));
        return picture.flatMap(Picture::png)
                .orElseThrow(() -> new AutomationException(
                        AutomationError.NO_ANSWER,
                        "there is no picture: "
                                + picture.map(lacking -> String.join("; ", lacking.lacks()))
                                        .orElse("the GPU process has died")));
    }

    private ElementPlace.At locate(FrameId frame, Spot spot) {
        RenderFrameHost document = context.pages().document(frame);
        List<String> obstacles = new ArrayList<>();
        CompletableFuture<ElementPlace> place = new CompletableFuture<>();
        context.act(() -> context.browser()
                .userInput()
                .locate(
                        document,
                        spot,
                        problem -> {
                            if (problem instanceof ElementPlace.At at) {
                                at.obstacle().ifPresent(obstacles::add);
                            } else {
                                place.complete(problem);
                            }
                        },
                        point -> place.complete(
                                new ElementPlace.At(point, obstacles.stream().findFirst()))));
        context.clock().await(place::isDone, LONGEST_AIMING);
        ElementPlace found = place.getNow(null);
        if (found instanceof ElementPlace.At at) {
            return at;
        }
        throw found instanceof ElementPlace.Nowhere nowhere
                ? new AutomationException(AutomationError.WRONG_ELEMENT, nowhere.problem())
                : new AutomationException(
                        AutomationError.NO_ANSWER,
                        document.process().name() + " is busy or stuck, and does not answer");
    }
}
