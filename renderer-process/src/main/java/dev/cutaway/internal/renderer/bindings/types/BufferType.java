package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;

/** An {@code ArrayBuffer}, a {@code SharedArrayBuffer}, one kind of view, or any {@code ArrayBufferView}. */
public record BufferType(String name, boolean allowsShared) implements IdlType {
    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        if (!(value instanceof JsObject object) || match(value, context) == Match.NONE) {
            throw WrongType.notA(name);
        }
        if (!allowsShared && object.kind() == JsObject.Kind.VIEW && object.isShared()) {
            throw new WrongType("The provided ArrayBufferView value must not be shared.");
        }
        return value;
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return Match.EXACT.onlyIf(value instanceof JsObject object
                && switch (object.kind()) {
                    case ARRAY_BUFFER -> name.equals("ArrayBuffer");
                    case SHARED_ARRAY_BUFFER -> name.equals("SharedArrayBuffer");
                    case VIEW -> name.equals("ArrayBufferView") || name.equals(object.className());
                    default -> false;
                });
    }
}
