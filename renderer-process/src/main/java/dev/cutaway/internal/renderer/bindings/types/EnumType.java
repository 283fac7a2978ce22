package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.List;

/** One of a few strings. */
public record EnumType(String name, List<String> values) implements IdlType {
    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        String text = value.toText();
        if (!values.contains(text)) {
            throw new WrongType("The provided value '" + text + "' is not a valid enum value of type " + name + ".");
        }
        return new JsString(text);
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return Match.AS_STRING;
    }
}
