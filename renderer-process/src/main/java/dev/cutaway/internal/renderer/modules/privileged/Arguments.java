package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.List;

/** What a privileged function was called with. These functions have no published IDL to convert them. */
record Arguments(String function, List<JsValue> values) {
    JsValue value(int index) {
        return index < values.size() ? values.get(index) : JsNullish.UNDEFINED;
    }

    JsValue required(int index) {
        if (index >= values.size()) {
            throw JsError.type("%s: At least %d argument%s required, but only %d passed"
                    .formatted(function, index + 1, index == 0 ? "" : "s", values.size()));
        }
        return values.get(index);
    }

    String text(int index) {
        return required(index).toText();
    }

    JsObject object(int index) {
        if (required(index) instanceof JsObject object) {
            return object;
        }
        throw JsError.type("%s: Argument %d is not an object.".formatted(function, index + 1));
    }

    Dictionary options(int index) {
        return Dictionary.of(value(index));
    }
}
