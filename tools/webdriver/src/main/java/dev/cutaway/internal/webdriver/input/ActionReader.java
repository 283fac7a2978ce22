package dev.cutaway.internal.webdriver.input;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.webdriver.protocol.ErrorCode;
import dev.cutaway.internal.webdriver.protocol.Parameters;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Checks all of a command's actions before the first is played. */
public final class ActionReader {
    private static final long LONGEST_MILLIS = Duration.ofHours(1).toMillis();
    private static final int LAST_BUTTON = 2;
    private static final Map<String, List<String>> ACTIONS = Map.of(
            "none", List.of("pause"),
            "key", List.of("pause", "keyDown", "keyUp"),
            "pointer", List.of("pause", "pointerDown", "pointerUp", "pointerMove", "pointerCancel"),
            "wheel", List.of("pause", "scroll"));

    private ActionReader() {}

    public static List<List<InputAction>> ticks(Parameters body) {
        List<List<InputAction>> ticks = new ArrayList<>();
        for (Parameters source : body.objects("actions")) {
            String type = source.oneOf("type", List.of("none", "key", "pointer", "wheel"));
            String id = source.string("id");
            List<Parameters> actions = source.objects("actions");
            for (int i = 0; i < actions.size(); i++) {
                if (ticks.size() == i) {
                    ticks.add(new ArrayList<>());
                }
                InputAction action = read(actions.get(i), Objects.requireNonNull(ACTIONS.get(type)));
                if (type.equals("pointer") && !(action instanceof InputAction.Pause)) {
                    action = ofPointer(source, id, action);
                }
                ticks.get(i).add(action);
            }
        }
        return ticks;
    }

    private static InputAction ofPointer(Parameters source, String id, InputAction action) {
        Parameters details = source.has("parameters") ? source.object("parameters") : Parameters.NONE;
        String type =
                details.has("pointerType") ? details.oneOf("pointerType", List.of("mouse", "pen", "touch")) : "mouse";
        if (type.equals("pen")) {
            throw ErrorCode.UNSUPPORTED_OPERATION.because("Cutaway simulates a mouse and a touch screen, but no pen");
        }
        if (type.equals("mouse") && action instanceof InputAction.Cancel) {
            throw ErrorCode.UNSUPPORTED_OPERATION.because("Cutaway simulates pointerCancel only for touch");
        }
        return type.equals("touch") ? new InputAction.OfFinger(id, action) : action;
    }

    private static InputAction read(Parameters action, List<String> types) {
        String type = action.oneOf("type", types);
        long millis = action.has("duration") ? action.integer("duration", 0, LONGEST_MILLIS) : 0;
        return switch (type) {
            case "pause" -> new InputAction.Pause(millis);
            case "keyDown", "keyUp" -> new InputAction.Key(type.equals("keyDown"), key(action));
            case "pointerDown", "pointerUp" -> new InputAction.Button(type.equals("pointerDown"), button(action));
            case "pointerMove" -> new InputAction.Move(target(action, List.of("viewport", "pointer")), millis);
            case "scroll" ->
                new InputAction.Scroll(target(action, List.of("viewport")), point(action, "deltaX", "deltaY"), millis);
            default -> new InputAction.Cancel();
        };
    }

    private static String key(Parameters action) {
        String value = action.string("value");
        if (!value.matches("\\X")) {
            throw ErrorCode.INVALID_ARGUMENT.because("the value of a key must be one character");
        }
        return value;
    }

    private static int button(Parameters action) {
        long button = action.integer("button", 0, Parameters.LARGEST_INTEGER);
        if (button > LAST_BUTTON) {
            throw ErrorCode.UNSUPPORTED_OPERATION.because("Cutaway's mouse has three buttons");
        }
        return (int) button;
    }

    private static InputAction.Target target(Parameters action, List<String> origins) {
        Point offset = point(action, "x", "y");
        if (action.get("origin") instanceof JsonObject) {
            return new InputAction.Target(
                    Optional.of(action.object("origin").string(Parameters.ELEMENT)), false, offset);
        }
        return new InputAction.Target(
                Optional.empty(),
                action.has("origin") && action.oneOf("origin", origins).equals("pointer"),
                offset);
    }

    private static Point point(Parameters action, String x, String y) {
        return new Point(
                action.number(x, Integer.MIN_VALUE, Integer.MAX_VALUE),
                action.number(y, Integer.MIN_VALUE, Integer.MAX_VALUE));
    }
}
