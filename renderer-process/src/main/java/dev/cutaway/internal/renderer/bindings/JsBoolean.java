package dev.cutaway.internal.renderer.bindings;

/** A JavaScript boolean. */
public record JsBoolean(boolean value) implements JsValue {
    @Override
    public boolean toBoolean() {
        return value;
    }

    @Override
    public String toText() {
        return String.valueOf(value);
    }

    @Override
    public double toNumber() {
        return value ? 1 : 0;
    }
}
