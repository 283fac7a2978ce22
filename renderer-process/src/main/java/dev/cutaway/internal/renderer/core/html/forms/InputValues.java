package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.web.text.Ascii;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each type of input <a href="https://html.spec.whatwg.org/#value-sanitization-algorithm">makes of a value</a>. */
final class InputValues {
    private InputValues() {}

    static String sanitize(HtmlInputElement input, String value, InputHooks hooks) {
        String type = input.type();
        if (DateText.isDateType(type)) {
            return DateText.sanitize(type, value);
        }
        String line = value.replace("\r", "").replace("\n", "");
        return switch (type) {
            case "file" -> "";
            case "number" -> NumberText.sanitize(value);
            case "range" -> new JsNumber(new StepRange(input).clamp(value).doubleValue()).toText();
            case "color" -> "#%06x".formatted(hooks.parseColor(value).orElse(0) & 0xffffff);
            case "url" -> Ascii.trim(line);
            case "email" ->
                Stream.of(input.has("multiple") ? line.split(",", -1) : new String[] {line})
                        .map(Ascii::trim)
                        .collect(Collectors.joining(","));
            default -> line;
        };
    }
}
