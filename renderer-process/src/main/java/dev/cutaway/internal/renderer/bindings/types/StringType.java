package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.regex.Pattern;

/** {@code DOMString}, {@code USVString} and {@code ByteString}. */
public enum StringType implements IdlType {
    DOM,
    USV,
    BYTE;

    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        String text = value.toText();
        if (this == BYTE && text.chars().anyMatch(unit -> unit > 0xFF)) {
            throw new WrongType("String contains non ISO-8859-1 code point.");
        }
        return new JsString(this == USV ? LONE_SURROGATE.matcher(text).replaceAll("\uFFFD") : text);
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return Match.AS_STRING;
    }
}
