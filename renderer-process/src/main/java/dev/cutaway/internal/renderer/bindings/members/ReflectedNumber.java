package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.DomException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An integer that <a href="https://html.spec.whatwg.org/#reflect">reflects</a> a content attribute. */
public record ReflectedNumber(String name, Kind kind, int fallback, int lowest, int highest) implements Invoker {
    private static final Pattern INTEGER = Pattern.compile("[\\t\\n\\f\\r ]*([+-]?\\d+)");

    /** The attribute's type, with the limit that the IDL puts on it. */
    public enum Kind {
        SIGNED(Integer.MIN_VALUE),
        NON_NEGATIVE(0),
        UNSIGNED(0),
        POSITIVE(1),
        POSITIVE_WITH_FALLBACK(1),
        CLAMPED(0);

        private final int lowest;

        Kind(int lowest) {
            this.lowest = lowest;
        }
    }

    public ReflectedNumber(String name, Kind kind, int fallback) {
        this(name, kind, fallback, kind.lowest, Integer.MAX_VALUE);
    }

    public ReflectedNumber clampedTo(int lowest, int highest) {
        return new ReflectedNumber(name, Kind.CLAMPED, fallback, lowest, highest);
    }

    @Override
    public @Nullable Object invoke(int member, Call call) {
        ContentAttributes element = (ContentAttributes) call.self();
        if (member == GET) {
            Matcher digits = INTEGER.matcher(element.attribute(name).orElse(""));
            return digits.lookingAt() ? read(Double.parseDouble(digits.group(1))) : fallback;
        }
        double value = call.argument(0).toNumber();
        if (value < kind.lowest && (kind == Kind.NON_NEGATIVE || kind == Kind.POSITIVE)) {
            throw new DomException("IndexSizeError", "The value provided is less than " + kind.lowest + ".");
        }
        element.setAttribute(name, Integer.toString(fits(value) ? (int) value : fallback));
        return null;
    }

    private int read(double value) {
        if (kind == Kind.CLAMPED && value >= 0) {
            return (int) Math.min(Math.max(value, lowest), highest);
        }
        return fits(value) ? (int) value : fallback;
    }

    private boolean fits(double value) {
        return value >= kind.lowest && value <= Integer.MAX_VALUE;
    }
}
