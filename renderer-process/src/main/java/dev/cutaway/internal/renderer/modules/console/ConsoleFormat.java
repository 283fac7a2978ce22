package dev.cutaway.internal.renderer.modules.console;

import dev.cutaway.internal.renderer.bindings.JsBigInt;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import java.util.List;
import java.util.stream.Collectors;

/** Turns a console call's arguments into one line. */
final class ConsoleFormat {
    private ConsoleFormat() {}

    static String line(List<JsValue> arguments) {
        return arguments.stream().map(ConsoleFormat::text).collect(Collectors.joining(" "));
    }

    private static String text(JsValue value) {
        if (value instanceof JsBigInt) {
            return value.toText() + "n";
        }
        if (!(value instanceof JsObject object)) {
            return new ThrownValue(value).description();
        }
        return switch (object.kind()) {
            case ARRAY, FUNCTION, BOXED, DATE, REGEXP, ERROR -> new ThrownValue(value).description();
            default -> "[object " + object.className() + "]";
        };
    }
}
