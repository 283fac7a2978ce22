package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The internal methods of an exotic object. By default each acts on the proxy's target. */
interface Traps {
    /** One operation on a proxy; the key is a string or a symbol, or undefined where there is none. */
    record Access(GraalRealm caller, JSDynamicObject target, Object key) {
        Optional<String> name() {
            return key instanceof TruffleString name ? Optional.of(name.toJavaStringUncached()) : Optional.empty();
        }

        boolean isIndex() {
            return JSRuntime.isArrayIndex(JSRuntime.propertyKeyToArrayIndex(key));
        }

        <T> Optional<T> itemOf(List<T> items) {
            long index = JSRuntime.propertyKeyToArrayIndex(key);
            return index >= 0 && index < items.size() ? Optional.of(items.get((int) index)) : Optional.empty();
        }

        Access on(JSDynamicObject other) {
            return new Access(caller, other, key);
        }
    }

    default Object get(Access access, Object receiver) {
        return JSObject.getOrDefault(access.target(), access.key(), receiver, Undefined.instance);
    }

    default boolean set(Access access, Object value, Object receiver) {
        return JSObject.getJSClass(access.target()).set(access.target(), access.key(), value, receiver, false, null);
    }

    default boolean has(Access access) {
        return JSObject.hasProperty(access.target(), access.key());
    }

    default boolean delete(Access access) {
        return JSObject.delete(access.target(), access.key());
    }

    default @Nullable PropertyDescriptor describe(Access access) {
        return JSObject.getOwnProperty(access.target(), access.key());
    }

    default boolean define(Access access, PropertyDescriptor descriptor) {
        return JSObject.defineOwnProperty(access.target(), access.key(), descriptor);
    }

    default List<Object> ownKeys(Access access) {
        return JSObject.ownPropertyKeys(access.target());
    }

    default Object prototype(Access access) {
        return JSObject.getPrototype(access.target());
    }

    default boolean setPrototype(Access access, JSDynamicObject prototype) {
        return JSObject.setPrototype(access.target(), prototype);
    }

    /** What Java is given in place of the proxy, if that stands for an object of another compartment. */
    default @Nullable JsValue behind() {
        return null;
    }

    default JsObject.Kind kind() {
        return JsObject.Kind.OTHER;
    }

    static List<Object> indexKeys(int count) {
        return IntStream.range(0, count)
                .<Object>mapToObj(index -> Values.key(Integer.toString(index)))
                .toList();
    }
}
