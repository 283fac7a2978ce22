package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.recorder.devtools.BrowserException;
import dev.cutaway.internal.recorder.devtools.DevTools;
import java.time.Duration;
import java.util.List;

/** Moves, clicks and turns the wheel. Events go to the tab, so that the browser routes them as it would a person's. */
final class Mouse {
    private static final Duration BETWEEN_BUTTON_EVENTS = Duration.ofMillis(50);
    private static final Duration BETWEEN_NOTCHES = Duration.ofMillis(20);
    private static final Duration BETWEEN_MOVES = Duration.ofMillis(4);
    private static final int MOVES = 12;
    private static final int NOTCH = 100;
    private static final int MOST_NOTCHES = 10;

    private static final String POINT_OF_SPOT = """
      (({spot}) => {
        const point = /^\\s*(\\d+)\\s*,\\s*(\\d+)\\s*$/.exec(spot);
        if (point) return {x: +point[1], y: +point[2]};
        if (!spot) return {x: innerWidth / 2, y: innerHeight / 2};
        const find = root => root.querySelector(spot)
          ?? [...root.querySelectorAll("*")].map(host => host.shadowRoot && find(host.shadowRoot)).find(Boolean);
        const match = find(document);
        if (!match) return null;
        const centre = box => ({x: box.x + box.width / 2, y: box.y + box.height / 2});
        const {x, y} = centre(match.getBoundingClientRect());
        if (x < 0 || y < 0 || x >= innerWidth || y >= innerHeight) {
          match.scrollIntoView({block: "center", inline: "center", behavior: "instant"});
        }
        return centre(match.getBoundingClientRect());
      })""";
    private static final String CORNER_OF_CONTENT = """
      function () {
        const box = this.getBoundingClientRect();
        return {x: box.x + this.clientLeft, y: box.y + this.clientTop};
      }""";

    private final DevTools devTools;
    private final FrameTrees frames;
    private double x;
    private double y;
    private boolean mayBeZoomed;

    Mouse(DevTools devTools, FrameTrees frames) {
        this.devTools = devTools;
        this.frames = frames;
    }

    /** {@code path} leads from the main frame to the one that has the spot: a selector or a point. */
    void click(List<Frame> path, String spot) {
        String page = aim(path, spot);
        devTools.call(page, "Input.dispatchMouseEvent", "type", "mouseMoved", "x", x, "y", y);
        for (String type : List.of("mousePressed", "mouseReleased")) {
            devTools.listenFor(BETWEEN_BUTTON_EVENTS);
            devTools.send(
                    page, "Input.dispatchMouseEvent", "type", type, "x", x, "y", y, "button", "left", "clickCount", 1);
        }
    }

    void move(List<Frame> path, String spot) {
        double fromX = x;
        double fromY = y;
        String page = aim(path, spot);
        for (int i = 1; i <= MOVES; i++) {
            devTools.listenFor(BETWEEN_MOVES);
            devTools.send(
                    page,
                    "Input.dispatchMouseEvent",
                    "type",
                    "mouseMoved",
                    "x",
                    fromX + (x - fromX) * i / MOVES,
                    "y",
                    fromY + (y - fromY) * i / MOVES);
        }
    }

    /** An empty spot is the frame's centre. */
    void scroll(List<Frame> path, String spot, long pixels) {
        String page = aim(path, spot);
        long notches = Math.min(MOST_NOTCHES, (Math.abs(pixels) + NOTCH - 1) / NOTCH);
        for (int i = 1; i <= notches; i++) {
            devTools.listenFor(BETWEEN_NOTCHES);
            devTools.send(
                    page,
                    "Input.dispatchMouseEvent",
                    "type",
                    "mouseWheel",
                    "x",
                    x,
                    "y",
                    y,
                    "deltaX",
                    0,
                    "deltaY",
                    pixels * i / notches - pixels * (i - 1) / notches);
        }
    }

    /** Puts fingers at a spot. The mouse stays where it is. */
    Fingers fingersAt(List<Frame> path, String spot) {
        Mouse pointer = new Mouse(devTools, frames);
        pointer.mayBeZoomed = true;
        mayBeZoomed = true;
        String page = pointer.aim(path, spot);
        double scale = visualViewport(devTools, page).doubleValue("scale");
        return new Fingers(devTools, page, pointer.x * scale, pointer.y * scale);
    }

    static JsonObject visualViewport(DevTools devTools, String page) {
        return devTools.call(page, "Page.getLayoutMetrics").object("cssVisualViewport");
    }

    /** Sets the pointer's place in the tab, and returns the tab's session. */
    private String aim(List<Frame> path, String spot) {
        Frame frame = path.get(path.size() - 1);
        JsonObject point = frames.inspect(
                        frame, POINT_OF_SPOT + "(" + JsonObject.empty().with("spot", spot) + ")", true)
                .object("value");
        if (point.isEmpty()) {
            throw new BrowserException("nothing in %s matches %s".formatted(frame.url(), spot));
        }
        x = point.doubleValue("x");
        y = point.doubleValue("y");
        for (int i = 1; i < path.size(); i++) {
            JsonObject corner = devTools.call(
                            path.get(i - 1).session(),
                            "Runtime.callFunctionOn",
                            "objectId",
                            path.get(i).element(),
                            "functionDeclaration",
                            CORNER_OF_CONTENT,
                            "returnByValue",
                            true)
                    .object("result")
                    .object("value");
            x += corner.doubleValue("x");
            y += corner.doubleValue("y");
        }
        if (mayBeZoomed) {
            JsonObject shown = visualViewport(devTools, path.get(0).session());
            x -= shown.doubleValue("offsetX");
            y -= shown.doubleValue("offsetY");
        }
        return path.get(0).session();
    }
}
