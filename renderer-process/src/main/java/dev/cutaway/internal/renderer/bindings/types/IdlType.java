package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsValue;

/** A type of the IDL. */
public interface IdlType {
    /** @throws WrongType if the value has no conversion to this type */
    JsValue convert(JsValue value, TypeContext context);

    /** How strongly this type claims the value, where a union or overloads offer a choice. */
    Match match(JsValue value, TypeContext context);
}
