package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsValue;

/** A floating-point number, which must be finite unless it is unrestricted. */
public enum FloatType implements IdlType {
    FLOAT,
    DOUBLE,
    UNRESTRICTED_FLOAT,
    UNRESTRICTED_DOUBLE;

    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        double given = value.toNumber();
        double number = this == FLOAT || this == UNRESTRICTED_FLOAT ? (float) given : given;
        if ((this == FLOAT || this == DOUBLE) && !Double.isFinite(number)) {
            throw new WrongType("The provided value is non-finite.");
        }
        return new JsNumber(number);
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return value instanceof JsNumber ? Match.EXACT : Match.AS_NUMBER;
    }
}
