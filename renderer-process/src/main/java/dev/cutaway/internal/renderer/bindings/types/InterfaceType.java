package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;

/** A platform object. No value is one of an interface that Cutaway lacks. */
public record InterfaceType(String name) implements IdlType {
    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        if (match(value, context) == Match.NONE) {
            throw WrongType.notA(name);
        }
        return value;
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return Match.EXACT.onlyIf(value instanceof JsObject object && context.isInstance(object, name));
    }
}
