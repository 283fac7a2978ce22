package dev.cutaway.internal.renderer.bindings;

import java.math.BigDecimal;

/** A JavaScript number. */
public record JsNumber(double value) implements JsValue {
    private static final int LARGEST_PLAIN_EXPONENT = 20;
    private static final int SMALLEST_PLAIN_EXPONENT = -6;

    @Override
    public boolean toBoolean() {
        return value != 0 && !Double.isNaN(value);
    }

    // https://tc39.es/ecma262/#sec-numeric-types-number-tostring
    @Override
    public String toText() {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT) {
            return decimal.toPlainString();
        }
        return decimal.movePointLeft(exponent).toPlainString() + (exponent > 0 ? "e+" : "e") + exponent;
    }

    @Override
    public double toNumber() {
        return value;
    }
}
