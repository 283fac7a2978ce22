package dev.cutaway.internal.renderer.bindings;

/** A JavaScript symbol, whose identity only the engine understands. */
public record JsSymbol(Object identity, String description) implements JsValue {
    @Override
    public boolean toBoolean() {
        return true;
    }

    @Override
    public String toText() {
        throw JsError.type("Cannot convert a Symbol value to a string");
    }

    @Override
    public double toNumber() {
        throw JsError.type("Cannot convert a Symbol value to a number");
    }
}
