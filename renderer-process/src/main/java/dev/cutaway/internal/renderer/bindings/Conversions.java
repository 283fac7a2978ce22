package dev.cutaway.internal.renderer.bindings;

import java.util.List;
import java.util.Locale;

/** <a href="https://webidl.spec.whatwg.org/#js-type-mapping">WebIDL's conversions</a> to Java. */
public final class Conversions {
    private static final double TWO_TO_THE_32 = 0x1p32;

    private Conversions() {}

    public static int toInt(JsValue value) {
        return (int) (long) (value.toNumber() % TWO_TO_THE_32);
    }

    public static long toLong(JsValue value) {
        double number = value.toNumber();
        return Double.isFinite(number) ? (long) number : 0;
    }

    public static JsObject toObject(JsValue value) {
        if (value instanceof JsObject object) {
            return object;
        }
        throw JsError.type("The provided value is not an object.");
    }

    public static Callback toCallback(JsValue value) {
        if (value instanceof JsObject object && object.isCallable()) {
            return new Callback(object);
        }
        throw JsError.type("The provided callback is not a function.");
    }

    public static List<JsValue> toList(JsValue value) {
        if (value instanceof JsObject object && object.isIterable()) {
            return object.toList();
        }
        throw JsError.type("The provided value cannot be converted to a sequence.");
    }

    /** Whether the value is an ArrayBuffer or a view of one. */
    public static boolean isBufferSource(JsValue value) {
        return value instanceof JsObject object
                && (object.kind() == JsObject.Kind.ARRAY_BUFFER || object.kind() == JsObject.Kind.VIEW);
    }

    public static byte[] toBytes(JsValue value) {
        if (isBufferSource(value)) {
            return toObject(value).bytes();
        }
        throw JsError.type("The provided value is not of type '(ArrayBuffer or ArrayBufferView)'.");
    }

    public static <T> T toPlatformObject(JsValue value, Class<T> type) {
        return value.unwrap(type)
                .orElseThrow(() -> JsError.type("The provided value is not of type '" + type.getSimpleName() + "'."));
    }

    public static <E extends Enum<E>> E toEnum(JsValue value, E[] choices) {
        String text = value.toText();
        for (E choice : choices) {
            if (nameOf(choice).equals(text)) {
                return choice;
            }
        }
        throw JsError.type("The provided value '" + text + "' is not a valid enum value.");
    }

    /** How scripts spell an enum constant. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
