package dev.cutaway.internal.renderer.modules.builtin;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.ipc.wire.InterfaceType;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A plain object of functions. No standard describes these APIs, so they have no WebIDL. */
record Namespace(Window window, JsObject members) {
    Namespace(Window window) {
        this(window, window.realm().newObject());
    }

    static JsValue argument(List<JsValue> arguments, int index) {
        return index < arguments.size() ? arguments.get(index) : JsNullish.UNDEFINED;
    }

    <T> T connect(InterfaceType<T> type) {
        return window.browser().connect(type).get();
    }

    Namespace with(String name, Object value) {
        members.set(name, value);
        return this;
    }

    Namespace function(String name, Function<List<JsValue>, @Nullable Object> body) {
        return with(name, window.realm().newFunction(name, 1, body));
    }

    /** A function of one argument that answers with a promise, and to a callback if it is given one too. */
    <T> Namespace asking(String name, Function<JsValue, CompletableFuture<T>> ask, Function<T, Object> convert) {
        return function(name, arguments -> {
            JsValue promise = window.realm().toJs(Replies.promise(window, ask.apply(argument(arguments, 0)), convert));
            return argument(arguments, 1) instanceof JsObject callback && callback.isCallable()
                    ? ((JsObject) promise).invoke("then", callback)
                    : promise;
        });
    }

    /** Functions that the real API has, and that only say so. */
    Namespace lacking(String api, String... names) {
        for (String name : names) {
            function(name, unused -> {
                window.notSimulated(api + "." + name);
                throw DomException.notSupported("Cutaway does not simulate %s.%s.".formatted(api, name));
            });
        }
        return this;
    }

    void exposeAs(String global) {
        window.realm().global().define(global, members);
    }

    /** @param fields names and values in turn */
    JsObject object(Object... fields) {
        JsObject object = window.realm().newObject();
        for (int i = 0; i < fields.length; i += 2) {
            object.set((String) fields[i], fields[i + 1]);
        }
        return object;
    }

    <T> JsObject array(List<T> items, Function<T, Object> convert) {
        return window.realm().newArray(items.stream().map(convert).toList());
    }
}
