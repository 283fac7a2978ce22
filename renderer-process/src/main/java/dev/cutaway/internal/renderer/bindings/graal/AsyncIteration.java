package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import dev.cutaway.internal.renderer.bindings.AsyncIterable;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.members.MemberTable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One <a href="https://webidl.spec.whatwg.org/#js-default-asynchronous-iterator-object">asynchronous iterator</a>, which serves its calls in turn. */
final class AsyncIteration {
    private static final HiddenKey STATE = new HiddenKey("AsyncIteration");

    private final Realm realm;
    private final AsyncIterable.Iterator source;
    private final UnaryOperator<JsValue> view;
    private @Nullable JsPromise ongoing;
    private boolean finished;

    private AsyncIteration(Realm realm, AsyncIterable.Iterator source, UnaryOperator<JsValue> view) {
        this.view = view;
        this.realm = realm;
        this.source = source;
    }

    static void install(GraalRealm realm, InterfaceTemplate template, JSDynamicObject prototype) {
        JSObject shared = JSOrdinary.createWithPrototype(realm.js().getAsyncIteratorPrototype(), realm.context());
        defineMethod(realm, shared, "next", 0, (iteration, unused) -> iteration.inTurn(iteration::next));
        defineMethod(
                realm,
                shared,
                "return",
                1,
                (iteration, value) -> iteration.inTurn(promise -> iteration.close(promise, value)));
        Properties.define(
                shared,
                Symbol.SYMBOL_TO_STRING_TAG,
                Values.key(template.name() + " AsyncIterator"),
                JSAttributes.configurableNotEnumerableNotWritable());
        Map<String, UnaryOperator<JsValue>> views = new LinkedHashMap<>();
        if (template.table().iteration() == MemberTable.Iteration.ASYNC_PAIRS) {
            views.put("entries", pair -> pair);
            views.put("keys", pair -> ((JsObject) pair).get("0"));
            views.put("values", pair -> ((JsObject) pair).get("1"));
        } else {
            views.put("values", value -> value);
        }
        views.forEach((name, view) -> {
            Object method = HostFunctions.create(realm, name, 0, call -> {
                AsyncIterable target = (AsyncIterable) MemberFunction.receiver(call, template.type());
                JSObject iterator = JSOrdinary.createWithPrototype(shared, realm.context());
                JSObjectUtil.putHiddenProperty(
                        iterator,
                        STATE,
                        new AsyncIteration(realm, target.iterate(Dictionary.of(realm.wrap(call.argument(0)))), view));
                return iterator;
            });
            Properties.enumerable(prototype, name, method);
            if (name.equals(views.keySet().iterator().next())) {
                Properties.define(
                        prototype, Symbol.SYMBOL_ASYNC_ITERATOR, method, JSAttributes.getDefaultNotEnumerable());
            }
        });
    }

    private static void defineMethod(
            GraalRealm realm,
            JSObject shared,
            String name,
            int length,
            BiFunction<AsyncIteration, JsValue, JsPromise> body) {
        Properties.enumerable(
                shared,
                name,
                HostFunctions.create(
                        realm,
                        name,
                        length,
                        call -> realm.raw(
                                call.self() instanceof JSObject self
                                                && JSObjectUtil.getHiddenProperty(self, STATE)
                                                        instanceof AsyncIteration iteration
                                        ? body.apply(iteration, realm.wrap(call.argument(0)))
                                        : JsPromise.rejected(realm, JsError.type("Illegal invocation")))));
    }

    private JsPromise inTurn(Consumer<JsPromise> steps) {
        JsPromise previous = ongoing;
        JsPromise promise = realm.newPromise();
        ongoing = promise;
        if (previous == null) {
            steps.accept(promise);
        } else {
            realm.await(previous.toJs(realm), unused -> steps.accept(promise), unused -> steps.accept(promise));
        }
        return promise;
    }

    private void next(JsPromise promise) {
        if (finished) {
            promise.resolve(result(JsNullish.UNDEFINED, true));
            return;
        }
        JsPromise item = realm.newPromise();
        source.next(
                value -> item.resolve(view.apply(value)),
                () -> {
                    finished = true;
                    item.resolve(JsNullish.UNDEFINED);
                },
                item::reject);
        realm.await(
                item.toJs(realm),
                value -> {
                    endTurn(promise);
                    promise.resolve(result(value, finished));
                },
                error -> {
                    endTurn(promise);
                    finished = true;
                    promise.reject(error);
                });
    }

    private void endTurn(JsPromise promise) {
        if (promise.equals(ongoing)) {
            ongoing = null;
        }
    }

    private void close(JsPromise promise, JsValue value) {
        JsValue closed = finished ? JsNullish.UNDEFINED : source.close(value).toJs(realm);
        finished = true;
        realm.await(closed, unused -> promise.resolve(result(value, true)), promise::reject);
    }

    private static Map<String, Object> result(JsValue value, boolean done) {
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("value", value);
        result.put("done", done);
        return result;
    }
}
