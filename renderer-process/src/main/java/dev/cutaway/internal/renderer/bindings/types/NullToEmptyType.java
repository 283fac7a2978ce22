package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsValue;

/** A string marked {@code [LegacyNullToEmptyString]}. */
public record NullToEmptyType(StringType text) implements IdlType {
    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        return value == JsNullish.NULL ? new JsString("") : text.convert(value, context);
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return Match.AS_STRING;
    }
}
