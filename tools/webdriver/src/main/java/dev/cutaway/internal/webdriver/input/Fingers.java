package dev.cutaway.internal.webdriver.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.InputEvent.Touch;
import dev.cutaway.internal.simulator.drive.DrivenBrowser;
import dev.cutaway.internal.webdriver.protocol.ErrorCode;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A session's pointers of the type touch, by the ids of their sources. One that is not down moves without an event. */
public final class Fingers {
    private static final Duration A_FRAME = Duration.ofMillis(17);
    private static final int MOST_DOWN = 10;

    private final DrivenBrowser browser;
    private final Map<String, Point> places = new HashMap<>();
    private final Map<String, Integer> down = new LinkedHashMap<>();

    Fingers(DrivenBrowser browser) {
        this.browser = browser;
    }

    public Point placeOf(String source) {
        return places.getOrDefault(source, Point.ZERO);
    }

    public void press(String source) {
        if (down.containsKey(source)) {
            return;
        }
        int id = IntStream.range(0, MOST_DOWN)
                .filter(free -> !down.containsValue(free))
                .findFirst()
                .orElseThrow(() -> ErrorCode.UNSUPPORTED_OPERATION.because(
                        "Cutaway's touch screen takes " + MOST_DOWN + " fingers at once"));
        down.put(source, id);
        report(Touch.Action.START, List.of(source));
    }

    /** The fingers of one tick move together. */
    public void moveTo(Map<String, Point> next) {
        List<String> moved = next.keySet().stream()
                .filter(source -> !placeOf(source).equals(next.get(source)))
                .toList();
        places.putAll(next);
        report(Touch.Action.MOVE, moved);
    }

    public void lift(String source, boolean cancels) {
        report(cancels ? Touch.Action.CANCEL : Touch.Action.END, List.of(source));
        down.remove(source);
    }

    void releaseAll() {
        List.copyOf(down.keySet()).forEach(source -> lift(source, false));
        places.clear();
    }

    private void report(Touch.Action action, List<String> sources) {
        List<Touch.Finger> fingers = down.entrySet().stream()
                .filter(finger -> sources.contains(finger.getKey()))
                .map(finger -> new Touch.Finger(finger.getValue(), placeOf(finger.getKey())))
                .toList();
        if (!fingers.isEmpty()) {
            browser.devices().touch(action, fingers);
            browser.clock().elapse(A_FRAME);
        }
    }
}
