package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call from script to a Java function, in the engine's raw values.
 *
 * @param newTarget null unless the call is a {@code new}
 * @param current the function's own realm
 */
record HostCall(Object self, Object[] arguments, @Nullable Object newTarget, GraalRealm current, GraalRealm incumbent) {
    Object argument(int index) {
        return index < arguments.length ? arguments[index] : Undefined.instance;
    }

    List<JsValue> values() {
        JsValue[] values = new JsValue[arguments.length];
        Arrays.setAll(values, i -> incumbent.wrap(arguments[i]));
        return Arrays.asList(values);
    }
}
