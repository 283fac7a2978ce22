package dev.cutaway.internal.renderer.bindings;

import java.math.BigInteger;

/** A JavaScript string. */
public record JsString(String value) implements JsValue {
    @Override
    public boolean toBoolean() {
        return !value.isEmpty();
    }

    @Override
    public String toText() {
        return value;
    }

    // https://tc39.es/ecma262/#sec-stringtonumber
    @Override
    public double toNumber() {
        String text = value.strip();
        if (text.matches("[+-]?(Infinity|(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?)")) {
            return Double.parseDouble(text);
        }
        if (text.matches("0[xX]\\p{XDigit}+|0[oO][0-7]+|0[bB][01]+")) {
            int radix = switch (Character.toLowerCase(text.charAt(1))) {
                case 'x' -> 16;
                case 'o' -> 8;
                default -> 2;
            };
            return new BigInteger(text.substring(2), radix).doubleValue();
        }
        return text.isEmpty() ? 0 : Double.NaN;
    }
}
