package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object as the browser knows it, whatever its owner has done to it. No script of the owner's runs for a look-up.
 *
 * @see <a href="https://firefox-source-docs.mozilla.org/dom/scriptSecurity/xray_vision.html">Xray vision</a>
 */
abstract class Xray extends View {
    /** What the viewer has added. The owner never sees these. */
    final JSObject expandos;

    Xray(Wrapper wrapper, GraalRealm home) {
        super(wrapper, home);
        expandos = JSOrdinary.createWithNullPrototype(viewer.context());
    }

    /** An own property that the object has by its nature. */
    abstract @Nullable PropertyDescriptor own(Access access);

    abstract List<Object> keys();

    /** A prototype of the viewer's, which the owner cannot reach. */
    abstract JSDynamicObject inherited();

    /** Says why a look-up has found nothing, if the owner would find something. */
    abstract void explainMiss(Access access);

    @Override
    public final @Nullable PropertyDescriptor describe(Access access) {
        PropertyDescriptor added = JSObject.getOwnProperty(expandos, access.key());
        return added != null ? added : own(access);
    }

    @Nullable
    PropertyDescriptor find(Access access) {
        PropertyDescriptor found = describe(access);
        for (JSDynamicObject each = inherited();
                found == null && each instanceof JSObject;
                each = JSObject.getPrototype(each)) {
            found = JSObject.getOwnProperty(each, access.key());
        }
        return found;
    }

    @Override
    public final Object get(Access access, Object receiver) {
        PropertyDescriptor found = find(access);
        if (found == null) {
            explainMiss(access);
            return Undefined.instance;
        }
        if (found.isDataDescriptor()) {
            return found.getValue();
        }
        return JSRuntime.isCallable(found.getGet())
                ? JSRuntime.call(found.getGet(), receiver, JSArguments.EMPTY_ARGUMENTS_ARRAY)
                : Undefined.instance;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public final boolean set(Access access, Object value, Object receiver) {
        PropertyDescriptor found = find(access);
        if (found != null && found.isAccessorDescriptor()) {
            if (!JSRuntime.isCallable(found.getSet())) {
                return false;
            }
            JSRuntime.call(found.getSet(), receiver, new Object[] {value});
            return true;
        }
        if ((found != null && !found.getWritable()) || !(receiver instanceof JSObject holder)) {
            return false;
        }
        if (Wrapper.of(holder) != wrapper) {
            return JSRuntime.createDataProperty(holder, access.key(), value);
        }
        PropertyDescriptor changed = describe(access) == null
                ? PropertyDescriptor.createDataDefault(value)
                : PropertyDescriptor.createEmpty();
        changed.setValue(value);
        return define(access, changed);
    }

    @Override
    public final boolean has(Access access) {
        return find(access) != null;
    }

    @Override
    public boolean define(Access access, PropertyDescriptor descriptor) {
        return JSObject.defineOwnProperty(expandos, access.key(), descriptor);
    }

    @Override
    public boolean delete(Access access) {
        return JSObject.delete(expandos, access.key());
    }

    @Override
    public final List<Object> ownKeys(Access access) {
        return Stream.concat(keys().stream(), JSObject.ownPropertyKeys(expandos).stream())
                .distinct()
                .toList();
    }

    @Override
    public final Object prototype(Access access) {
        return inherited();
    }

    @Override
    public final boolean setPrototype(Access access, JSDynamicObject prototype) {
        return prototype.equals(inherited());
    }
}
