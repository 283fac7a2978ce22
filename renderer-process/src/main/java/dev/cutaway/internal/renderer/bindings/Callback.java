package dev.cutaway.internal.renderer.bindings;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A page's function that Java calls later. */
public record Callback(JsObject function) implements JsConvertible {
    /**
     * Calls the function, and reports what it throws to its scope. The result is empty if it threw,
     * or if that scope may no longer run script.
     */
    public Optional<JsValue> call(@Nullable Object thisValue, @Nullable Object... arguments) {
        return function.realm().runReporting(() -> function.call(thisValue, arguments));
    }

    @Override
    public JsValue toJs(Realm realm) {
        return function;
    }
}
