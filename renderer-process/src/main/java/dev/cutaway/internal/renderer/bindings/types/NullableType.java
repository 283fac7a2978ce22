package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;

/** A type with a question mark. */
public record NullableType(IdlType inner) implements IdlType {
    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        return value.isNullish() ? JsNullish.NULL : inner.convert(value, context);
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return value.isNullish() ? Match.NULL : inner.match(value, context);
    }
}
