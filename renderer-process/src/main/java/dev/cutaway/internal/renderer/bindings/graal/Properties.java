package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;

/** Defines data properties with the usual sets of attributes. */
final class Properties {
    private Properties() {}

    /** As built-in methods and constructors are: not enumerable. */
    static void hidden(JSDynamicObject object, String name, Object value) {
        define(object, Values.key(name), value, JSAttributes.getDefaultNotEnumerable());
    }

    /** As WebIDL's operations are. */
    static void enumerable(JSDynamicObject object, String name, Object value) {
        define(object, Values.key(name), value, JSAttributes.getDefault());
    }

    static void define(JSDynamicObject object, Object key, Object value, int attributes) {
        JSObjectUtil.defineDataProperty(object, key, value, attributes);
    }
}
