package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.web.url.Url;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an input's type and attributes <a href="https://html.spec.whatwg.org/#constraints">demand</a> of a value that is not empty. */
final class InputConstraints {
    private static final Pattern EMAIL = Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+@[a-zA-Z0-9][a-zA-Z0-9.-]*");

    private InputConstraints() {}

    static boolean areMetBy(HtmlInputElement input) {
        String value = input.value();
        boolean fitsType = switch (input.type()) {
            case "email" ->
                Stream.of(input.has("multiple") ? value.split(",") : new String[] {value})
                        .allMatch(each -> EMAIL.matcher(each.strip()).matches());
            case "url" -> Url.parse(value).isPresent();
            case "number" -> !(number(input, "min") > number(value) || number(input, "max") < number(value));
            default -> true;
        };
        if (input.has("step") || (!input.type().equals("number") && (input.has("min") || input.has("max")))) {
            input.document().scope().notSimulated("the step or range of <input type=" + input.type() + ">");
        }
        return fitsType
                && input.attribute("pattern")
                        .map(pattern -> matches(input.document().scope().realm(), pattern, value))
                        .orElse(true);
    }

    private static double number(Element element, String attribute) {
        return element.attribute(attribute).map(InputConstraints::number).orElse(Double.NaN);
    }

    private static double number(String text) {
        return new JsString(text).toNumber();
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
