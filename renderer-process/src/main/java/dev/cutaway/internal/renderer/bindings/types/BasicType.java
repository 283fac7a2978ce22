package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsBoolean;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;

/** The types that take no parameters. */
public enum BasicType implements IdlType {
    ANY,
    UNDEFINED,
    BOOLEAN,
    OBJECT,
    CALLBACK,
    CALLBACK_INTERFACE;

    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        if (this == BOOLEAN) {
            return new JsBoolean(value.toBoolean());
        } else if (match(value, context) == Match.NONE) {
            throw WrongType.notA(this == CALLBACK ? "Function" : "object");
        }
        return value;
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return switch (this) {
            case ANY -> Match.ANY;
            case UNDEFINED -> Match.LEFT_OUT.onlyIf(value.isUndefined());
            case BOOLEAN -> value instanceof JsBoolean ? Match.EXACT : Match.AS_BOOLEAN;
            case OBJECT, CALLBACK_INTERFACE -> Match.OBJECT.onlyIf(value instanceof JsObject);
            case CALLBACK -> Match.EXACT.onlyIf(value instanceof JsObject object && object.isCallable());
        };
    }
}
