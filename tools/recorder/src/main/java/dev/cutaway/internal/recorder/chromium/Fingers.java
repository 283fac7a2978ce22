package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.formats.input.Strokes;
import dev.cutaway.internal.formats.input.Strokes.Stroke;
import dev.cutaway.internal.recorder.devtools.DevTools;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Touches a tab around a point of its screen. The browser makes taps, scrolls and zooms of the events, as it would of a person's. */
record Fingers(DevTools devTools, String page, double x, double y) {
    /** Two taps that are closer in time than this are a double tap. */
    private static final Duration AFTER_THE_LAST_TAP = Duration.ofMillis(450);

    void draw(List<Stroke> strokes) {
        devTools.listenFor(AFTER_THE_LAST_TAP);
        report("touchStart", strokes, 0);
        for (int move = 1; move <= Strokes.MOVES && strokes.get(0).moves(); move++) {
            // Twice the usual pause keeps a busy machine from joining two moves.
            devTools.listenFor(Strokes.BETWEEN_REPORTS.multipliedBy(2));
            report("touchMove", strokes, move);
        }
        devTools.listenFor(Strokes.REST);
        report("touchEnd", List.of(), 0);
    }

    private void report(String type, List<Stroke> strokes, int move) {
        // The browser multiplies each point by the zoom of the moment, and a finger does not move when that changes.
        double scale = Mouse.visualViewport(devTools, page).doubleValue("scale");
        List<JsonObject> points = new ArrayList<>();
        for (Stroke stroke : strokes) {
            points.add(JsonObject.empty()
                    .with("id", points.size())
                    .with("x", (x + stroke.x(move)) / scale)
                    .with("y", (y + stroke.y(move)) / scale));
        }
        devTools.send(page, "Input.dispatchTouchEvent", "type", type, "touchPoints", points);
    }
}
