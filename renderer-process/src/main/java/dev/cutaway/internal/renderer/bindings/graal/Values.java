package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.BigInt;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.builtins.JSProxyObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsBigInt;
import dev.cutaway.internal.renderer.bindings.JsBoolean;
import dev.cutaway.internal.renderer.bindings.JsConvertible;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsSymbol;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts between Java's values and the engine's, which this package calls raw. */
final class Values {
    /** Where a wrapper or proxy keeps the Java object that it stands for. */
    static final HiddenKey JAVA_OBJECT = new HiddenKey("JavaObject");

    private Values() {}

    static TruffleString key(String name) {
        return Strings.fromJavaString(name);
    }

    static @Nullable Object javaObject(Object raw) {
        return raw instanceof JSObject object ? JSObjectUtil.getHiddenProperty(object, JAVA_OBJECT) : null;
    }

    static JsValue wrap(Object raw, GraalRealm realm) {
        if (raw instanceof GraalObject lent) {
            return lent;
        }
        Traps traps = raw instanceof JSProxyObject proxy ? Proxies.trapsOf(proxy) : null;
        JsValue behind = traps == null ? null : traps.behind();
        if (behind != null) {
            return behind;
        } else if (raw instanceof JSObject object) {
            return new GraalObject(
                    object instanceof JSFunctionObject function ? GraalRealm.of(function.getRealm()) : realm,
                    object,
                    realm);
        } else if (raw instanceof TruffleString text) {
            return new JsString(text.toJavaStringUncached());
        } else if (raw instanceof Boolean flag) {
            return new JsBoolean(flag);
        } else if (raw instanceof BigInt number) {
            return new JsBigInt(number.bigIntegerValue());
        } else if (raw instanceof Number number) {
            return new JsNumber(number.doubleValue());
        } else if (raw instanceof Symbol symbol) {
            return new JsSymbol(symbol, symbol.getName().toJavaStringUncached());
        }
        return raw == Null.instance ? JsNullish.NULL : JsNullish.UNDEFINED;
    }

    static Object raw(@Nullable Object value, GraalRealm realm) {
        if (value == null) {
            return Null.instance;
        } else if (value instanceof JsValue js) {
            return unwrap(js, realm);
        } else if (value instanceof JsConvertible convertible) {
            return unwrap(convertible.toJs(realm), realm);
        } else if (value instanceof String text) {
            return key(text);
        } else if (value instanceof Boolean) {
            return value;
        } else if (value instanceof Number number) {
            return JSRuntime.doubleToNarrowestNumber(number.doubleValue());
        } else if (value instanceof Optional<?> optional) {
            return raw(optional.orElse(null), realm);
        } else if (value instanceof Enum<?> constant) {
            return key(Conversions.nameOf(constant));
        }
        return allocate(value, realm);
    }

    private static Object allocate(Object value, GraalRealm realm) {
        if (value instanceof List<?> list) {
            return JSRuntime.createArrayFromList(
                    realm.context(), realm.js(), Arrays.asList(raw(list.toArray(), realm)));
        } else if (value instanceof byte[] bytes) {
            return JSArrayBuffer.createArrayBuffer(realm.context(), realm.js(), bytes.clone());
        } else if (value instanceof Map<?, ?> map) {
            JSObject object = JSOrdinary.create(realm.context(), realm.js());
            map.forEach((name, each) -> JSRuntime.createDataProperty(object, key(name.toString()), raw(each, realm)));
            return object;
        }
        throw new IllegalArgumentException(
                "scripts cannot be given a " + value.getClass().getName());
    }

    static Object[] raw(@Nullable Object[] values, GraalRealm realm) {
        Object[] raw = new Object[values.length];
        Arrays.setAll(raw, i -> raw(values[i], realm));
        return raw;
    }

    private static Object unwrap(JsValue value, GraalRealm realm) {
        if (value instanceof GraalObject object) {
            GraalRealm from = object.realm();
            return !from.equals(realm) && (from.isCompartment() || realm.isCompartment())
                    ? Wrapper.pass(object.raw(), from, realm, false)
                    : object.raw();
        } else if (value instanceof JsString text) {
            return key(text.value());
        } else if (value instanceof JsBoolean flag) {
            return flag.value();
        } else if (value instanceof JsNumber number) {
            return JSRuntime.doubleToNarrowestNumber(number.value());
        } else if (value instanceof JsBigInt number) {
            return BigInt.fromBigInteger(number.value());
        } else if (value instanceof JsSymbol symbol) {
            return symbol.identity();
        }
        return value.isUndefined() ? Undefined.instance : Null.instance;
    }
}
