package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs the viewer's own methods of Date, Map, Promise and the like for an Xray. Those that only read or write the
 * object's state run on it. All others could call the owner's script, so they run on a copy of the viewer's.
 */
record BuiltInMethods(BuiltInXray xray, JsObject.Kind nature) {
    private static final Pattern DIRECT =
            Pattern.compile("[gs]et(?!OrInsert).*|has|add|delete|clear|fill|size|length|buffer|byteLength|byteOffset");

    /** The empty name is that of {@code Symbol.iterator}. */
    private static final Set<String> ITERATORS = Set.of("", "entries", "keys", "values");

    Object bind(String name, Object method) {
        return HostFunctions.create(xray.viewer, name, 0, call -> {
            boolean stores = nature == JsObject.Kind.MAP || nature == JsObject.Kind.SET;
            if (stores && ITERATORS.contains(name)) {
                xray.wrapper.guard().didHide("next", "a method of an iterator, which has no Xray");
                return xray.viewer.raw(xray.home.newObject());
            }
            if (!DIRECT.matcher(name).matches() && !(stores && name.equals("forEach"))) {
                return JSRuntime.call(method, copy(), call.arguments());
            }
            Object[] arguments =
                    stores ? Arrays.stream(call.arguments()).map(xray::toHome).toArray() : call.arguments();
            return xray.toViewer(JSRuntime.call(method, xray.target, arguments));
        });
    }

    private Object copy() {
        GraalRealm viewer = xray.viewer;
        GraalObject original = new GraalObject(xray.home, xray.target);
        return viewer.raw(
                switch (nature) {
                    case DATE -> viewer.construct("Date", original.primitiveValue());
                    case REGEXP -> viewer.construct("RegExp", read("source"), flags());
                    case MAP, SET -> viewer.construct(original.className(), entries());
                    case ARRAY_BUFFER -> viewer.newArrayBuffer(original.bytes());
                    case VIEW -> viewer.construct(original.className(), viewer.newArrayBuffer(original.bytes()));
                    default -> follower();
                });
    }

    private JsValue read(String getter) {
        return xray.viewer.wrap(
                JSObject.getOrDefault(xray.inherited(), Values.key(getter), xray.target, Undefined.instance));
    }

    private String flags() {
        return Stream.of(
                        "d hasIndices",
                        "g global",
                        "i ignoreCase",
                        "m multiline",
                        "s dotAll",
                        "u unicode",
                        "v unicodeSets",
                        "y sticky")
                .filter(flag -> read(flag.substring(2)).toBoolean())
                .map(flag -> flag.substring(0, 1))
                .collect(Collectors.joining());
    }

    private List<Object> entries() {
        List<Object> entries = new ArrayList<>();
        Object collect = HostFunctions.create(xray.viewer, "", 2, call -> {
            JsValue value = xray.home.wrap(call.argument(0));
            return entries.add(nature == JsObject.Kind.SET ? value : List.of(xray.home.wrap(call.argument(1)), value));
        });
        JSRuntime.call(JSObject.get(xray.inherited(), Values.key("forEach")), xray.target, new Object[] {collect});
        return entries;
    }

    /** A promise of the viewer's that settles as the owner's does. */
    private JsPromise follower() {
        JsPromise follower = xray.viewer.newPromise();
        xray.viewer.follow((JSPromiseObject) xray.target, xray.home, follower::resolve, follower::reject);
        return follower;
    }
}
