package dev.cutaway.internal.renderer.bindings;

import java.math.BigInteger;

/** A JavaScript BigInt. */
public record JsBigInt(BigInteger value) implements JsValue {
    @Override
    public boolean toBoolean() {
        return value.signum() != 0;
    }

    @Override
    public String toText() {
        return value.toString();
    }

    @Override
    public double toNumber() {
        throw JsError.type("Cannot convert a BigInt value to a number");
    }
}
