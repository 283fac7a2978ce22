package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.IndexedProperties;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.PairIterable;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.members.MemberTable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The methods of <a href="https://webidl.spec.whatwg.org/#js-iterable">iterable interfaces</a>. */
final class Iteration {
    private static final HiddenKey CURSOR = new HiddenKey("Cursor");

    private final GraalRealm realm;
    private final InterfaceTemplate template;
    private final JSObject iteratorPrototype;

    /** An iterator's place among pairs, which may change while it runs. */
    private static final class Cursor {
        final PairIterable target;
        final Function<Map.Entry<?, ?>, Object> part;
        int index;

        Cursor(PairIterable target, Function<Map.Entry<?, ?>, Object> part) {
            this.target = target;
            this.part = part;
        }
    }

    private Iteration(GraalRealm realm, InterfaceTemplate template) {
        this.realm = realm;
        this.template = template;
        iteratorPrototype = JSOrdinary.createWithPrototype(realm.js().getIteratorPrototype(), realm.context());
        Properties.enumerable(iteratorPrototype, "next", HostFunctions.create(realm, "next", 0, this::next));
        Properties.define(
                iteratorPrototype,
                Symbol.SYMBOL_TO_STRING_TAG,
                Values.key(template.name() + " Iterator"),
                JSAttributes.configurableNotEnumerableNotWritable());
    }

    static void install(GraalRealm realm, InterfaceTemplate template, JSDynamicObject prototype) {
        if (template.table().iteration() == MemberTable.Iteration.PAIRS) {
            new Iteration(realm, template).installPairs(prototype);
        } else if (template.table().iteration() == MemberTable.Iteration.ASYNC
                || template.table().iteration() == MemberTable.Iteration.ASYNC_PAIRS) {
            AsyncIteration.install(realm, template, prototype);
        } else if (template.is(IndexedProperties.class) && !template.is(ScriptHost.class)) {
            Object values = realm.intrinsics().get("Array.prototype.values");
            Properties.define(prototype, Symbol.SYMBOL_ITERATOR, values, JSAttributes.getDefaultNotEnumerable());
        }
        if (template.table().iteration() == MemberTable.Iteration.VALUES) {
            for (String name : List.of("entries", "keys", "values", "forEach")) {
                Properties.enumerable(prototype, name, realm.intrinsics().get("Array.prototype." + name));
            }
        }
    }

    private void installPairs(JSDynamicObject prototype) {
        Object entries = iterator("entries", pair -> Arrays.asList(pair.getKey(), pair.getValue()));
        Properties.enumerable(prototype, "entries", entries);
        Properties.enumerable(prototype, "keys", iterator("keys", Map.Entry::getKey));
        Properties.enumerable(prototype, "values", iterator("values", Map.Entry::getValue));
        Properties.enumerable(prototype, "forEach", HostFunctions.create(realm, "forEach", 1, this::forEach));
        Properties.define(prototype, Symbol.SYMBOL_ITERATOR, entries, JSAttributes.getDefaultNotEnumerable());
    }

    private Object iterator(String name, Function<Map.Entry<?, ?>, Object> part) {
        return HostFunctions.create(realm, name, 0, call -> {
            JSObject iterator = JSOrdinary.createWithPrototype(iteratorPrototype, realm.context());
            JSObjectUtil.putHiddenProperty(iterator, CURSOR, new Cursor(target(call), part));
            return iterator;
        });
    }

    private Object next(HostCall call) {
        if (!(call.self() instanceof JSObject iterator
                && JSObjectUtil.getHiddenProperty(iterator, CURSOR) instanceof Cursor cursor
                && template.type().isInstance(cursor.target))) {
            throw JsError.type("Illegal invocation");
        }
        List<? extends Map.Entry<?, ?>> pairs = cursor.target.pairs();
        boolean done = cursor.index >= pairs.size();
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("value", done ? JsNullish.UNDEFINED : cursor.part.apply(pairs.get(cursor.index++)));
        result.put("done", done);
        return realm.raw(result);
    }

    private Object forEach(HostCall call) {
        PairIterable target = target(call);
        JsObject callback = Conversions.toCallback(realm.wrap(call.argument(0))).function();
        List<? extends Map.Entry<?, ?>> pairs = target.pairs();
        for (int i = 0; i < pairs.size(); i++) {
            Map.Entry<?, ?> pair = pairs.get(i);
            callback.call(realm.wrap(call.argument(1)), pair.getValue(), pair.getKey(), realm.wrap(call.self()));
            pairs = target.pairs();
        }
        return Undefined.instance;
    }

    private PairIterable target(HostCall call) {
        return (PairIterable) MemberFunction.receiver(call, template.type());
    }
}
