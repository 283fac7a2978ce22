package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.types.DictionaryMembers;
import dev.cutaway.internal.renderer.bindings.types.TypeContext;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Serves the conversions of one call, whose values are those that the caller's realm sees. */
record GraalTypes(GraalRealm realm) implements TypeContext {
    /** Where an array that a conversion has made keeps its items. */
    static final HiddenKey ITEMS = new HiddenKey("Items");

    @Override
    public boolean isInstance(JsObject object, String interfaceName) {
        if (interfaceName.equals("WindowProxy")) {
            return object.unwrap(OriginGuardedObject.class).isPresent();
        }
        PlatformObject platform = object.unwrap(PlatformObject.class).orElse(null);
        return platform != null && realm.templates().isInstance(platform, interfaceName);
    }

    @Override
    public DictionaryMembers dictionary(String name) {
        return realm.templates().dictionary(name);
    }

    @Override
    public JsObject newRecord(Map<String, JsValue> entries) {
        JSObject record = JSOrdinary.createWithNullPrototype(realm.context());
        entries.forEach((name, value) -> Properties.enumerable(record, name, realm.raw(value)));
        return new GraalObject(realm, record);
    }

    @Override
    public JsObject newSequence(List<JsValue> items) {
        JSDynamicObject array = (JSDynamicObject) realm.raw(items);
        JSObjectUtil.putHiddenProperty(array, ITEMS, items);
        return new GraalObject(realm, array);
    }

    @Override
    public List<JsValue> iterate(JsObject iterable, Function<JsValue, JsValue> convert) {
        return ((GraalObject) iterable).iterate(convert);
    }

    @Override
    public void forEachKey(JsObject object, Consumer<JsValue> visitor) {
        JSDynamicObject raw = ((GraalObject) object).raw();
        for (Object key : realm.run(() -> JSObject.ownPropertyKeys(raw))) {
            if (realm.run(() -> isEnumerable(raw, key))) {
                visitor.accept(realm.wrap(key));
            }
        }
    }

    private static boolean isEnumerable(JSDynamicObject object, Object key) {
        PropertyDescriptor property = JSObject.getOwnProperty(object, key);
        return property != null && property.getEnumerable();
    }

    @Override
    public JsValue toJs(Object value) {
        return realm.wrap(realm.raw(value));
    }
}
