package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.IndexedProperties;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.PairIterable;
import dev.cutaway.internal.renderer.bindings.ValueIterable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The methods of <a href="https://webidl.spec.whatwg.org/#js-iterable">iterable interfaces</a>. */
final class Iteration {
    private Iteration() {}

    static void install(GraalRealm realm, InterfaceTemplate template, JSDynamicObject prototype) {
        Object values = realm.intrinsics().get("Array.prototype.values");
        if (template.is(ValueIterable.class)) {
            for (String name : List.of("entries", "keys", "values", "forEach")) {
                Properties.enumerable(prototype, name, realm.intrinsics().get("Array.prototype." + name));
            }
        }
        if (template.is(IndexedProperties.class)) {
            Properties.define(prototype, Symbol.SYMBOL_ITERATOR, values, JSAttributes.getDefaultNotEnumerable());
        }
        if (template.is(PairIterable.class)) {
            Object entries = iterator(realm, "entries", pair -> Arrays.asList(pair.getKey(), pair.getValue()));
            Properties.enumerable(prototype, "entries", entries);
            Properties.enumerable(prototype, "keys", iterator(realm, "keys", Map.Entry::getKey));
            Properties.enumerable(prototype, "values", iterator(realm, "values", Map.Entry::getValue));
            Properties.enumerable(prototype, "forEach", HostFunctions.create(realm, "forEach", 1, Iteration::forEach));
            Properties.define(prototype, Symbol.SYMBOL_ITERATOR, entries, JSAttributes.getDefaultNotEnumerable());
        }
    }

    /** Departs from WebIDL: the iterator runs over the pairs as they were when it was made. */
    private static Object iterator(GraalRealm realm, String name, Function<Map.Entry<?, ?>, Object> part) {
        return HostFunctions.create(
                realm,
                name,
                0,
                call -> JSRuntime.call(
                        realm.intrinsics().get("Array.prototype.values"),
                        realm.raw(pairs(call).stream().map(part).toList()),
                        JSArguments.EMPTY_ARGUMENTS_ARRAY));
    }

    private static Object forEach(HostCall call) {
        GraalRealm realm = call.current();
        JsObject callback = Conversions.toCallback(realm.wrap(call.argument(0))).function();
        for (Map.Entry<?, ?> pair : List.copyOf(pairs(call))) {
            callback.call(realm.wrap(call.argument(1)), pair.getValue(), pair.getKey(), realm.wrap(call.self()));
        }
        return Undefined.instance;
    }

    private static List<? extends Map.Entry<?, ?>> pairs(HostCall call) {
        return MemberFunction.receiver(call, PairIterable.class).pairs();
    }
}
