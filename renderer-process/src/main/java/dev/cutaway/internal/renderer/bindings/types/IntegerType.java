package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsValue;

/** An <a href="https://webidl.spec.whatwg.org/#abstract-opdef-converttoint">integer</a> of 8 to 64 bits. */
public record IntegerType(int bits, boolean signed, Overflow overflow) implements IdlType {
    private static final double LARGEST_SAFE = 0x1p53 - 1;

    /** What becomes of a number outside the range: the default, {@code [Clamp]} or {@code [EnforceRange]}. */
    public enum Overflow {
        WRAP,
        CLAMP,
        THROW
    }

    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        double number = value.toNumber();
        double whole = number < 0 ? Math.ceil(number) : Math.floor(number);
        double span = Math.scalb(1.0, bits);
        double lowest = signed ? Math.max(-span / 2, -LARGEST_SAFE) : 0;
        double highest = Math.min((signed ? span / 2 : span) - 1, LARGEST_SAFE);
        if (overflow == Overflow.THROW && !(whole >= lowest && whole <= highest)) {
            throw new WrongType("The value is outside the range of its type.");
        }
        double result =
                overflow == Overflow.CLAMP ? Math.rint(Math.min(Math.max(number, lowest), highest)) : wrap(whole, span);
        // Adding zero turns -0 into 0.
        return new JsNumber(Double.isNaN(result) ? 0 : result + 0.0);
    }

    private double wrap(double whole, double span) {
        double rest = whole % span;
        double lowest = signed ? -span / 2 : 0;
        return rest < lowest ? rest + span : rest >= lowest + span ? rest - span : rest;
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return value instanceof JsNumber ? Match.EXACT : Match.AS_NUMBER;
    }
}
