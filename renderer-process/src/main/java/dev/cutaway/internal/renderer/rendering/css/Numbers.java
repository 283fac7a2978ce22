package dev.cutaway.internal.renderer.rendering.css;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints numbers as Chromium's CSSOM does: six significant digits and no trailing zeros. */
public final class Numbers {
    private static final MathContext SIX_DIGITS = new MathContext(6);

    private Numbers() {}

    public static String format(double value) {
        if (value == Math.rint(value) || !Double.isFinite(value)) {
            return Long.toString((long) value);
        }
        return BigDecimal.valueOf(value).round(SIX_DIGITS).stripTrailingZeros().toPlainString();
    }
}
