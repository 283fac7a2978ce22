package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.web.url.Url;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an input's type and attributes <a href="https://html.spec.whatwg.org/#constraints">demand</a> of a value that is not empty. */
final class InputConstraints {
    private static final Pattern EMAIL = Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+@[a-zA-Z0-9][a-zA-Z0-9.-]*");

    private InputConstraints() {}

    static boolean areMetBy(HtmlInputElement input) {
        String value = input.value();
        if (input.type().equals("number") || DateText.isDateType(input.type())) {
            return new StepRange(input).allows(value);
        }
        if (input.type().equals("range") || input.type().equals("color")) {
            return true;
        }
        boolean fitsType = switch (input.type()) {
            case "email" ->
                Stream.of(input.has("multiple") ? value.split(",") : new String[] {value})
                        .allMatch(each -> EMAIL.matcher(each.strip()).matches());
            case "url" -> Url.parse(value).isPresent();

            default -> true;
        };

        return fitsType
                && input.attribute("pattern")
                        .map(pattern -> matches(input.document().scope().realm(), pattern, value))
                        .orElse(true);
    }

    /** A pattern that does not compile demands nothing. */
    private static boolean matches(Realm realm, String pattern, String value) {
        try {
            return realm.construct("RegExp", "^(?:" + pattern + ")$", "v")
                    .invoke("test", value)
                    .toBoolean();
        } catch (ScriptException invalid) {
            return true;
        }
    }
}
