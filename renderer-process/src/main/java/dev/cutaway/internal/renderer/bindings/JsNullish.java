package dev.cutaway.internal.renderer.bindings;

/** The two values that mean nothing. */
public enum JsNullish implements JsValue {
    UNDEFINED,
    NULL;

    @Override
    public boolean toBoolean() {
        return false;
    }

    @Override
    public String toText() {
        return this == NULL ? "null" : "undefined";
    }

    @Override
    public double toNumber() {
        return this == NULL ? 0 : Double.NaN;
    }
}
