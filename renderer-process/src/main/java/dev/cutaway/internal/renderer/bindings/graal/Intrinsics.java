package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A realm's built-ins as they were before any page could replace them. */
final class Intrinsics {
    private static final List<String> NAMES = List.of(
            ("Object Array Map Set Date RegExp ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray"
                            + " Int16Array Uint16Array Int32Array Uint32Array Float16Array Float32Array Float64Array BigInt64Array BigUint64Array"
                            + " Error EvalError RangeError ReferenceError SyntaxError TypeError URIError AggregateError Atomics Math Proxy JSON.stringify"
                            + " Object.prototype.valueOf Array.prototype.forEach Array.prototype.entries Array.prototype.keys Array.prototype.values"
                            + " Set.prototype.add Set.prototype.clear Set.prototype.delete Set.prototype.entries Set.prototype.forEach Set.prototype.has Set.prototype.values")
                    .split(" "));

    private final Map<String, Object> values = new HashMap<>();

    Intrinsics(JSRealm realm) {
        for (String name : NAMES) {
            Object value = realm.getGlobalObject();
            for (String part : name.split("\\.")) {
                value = JSObject.get((JSDynamicObject) value, Values.key(part));
            }
            values.put(name, value);
        }
    }

    Optional<Object> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    JSDynamicObject get(String name) {
        return (JSDynamicObject) find(name).orElseThrow();
    }
}
