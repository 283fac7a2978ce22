package dev.cutaway.internal.renderer.core.broker;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Turns the reply of another process into a promise. */
public final class Replies {
    private Replies() {}

    /** The conversion runs in a task of the scope. What it throws, or a lost pipe, rejects the promise. */
    public static <T> JsPromise promise(GlobalScope scope, CompletableFuture<T> reply, Function<T, Object> convert) {
        JsPromise promise = scope.realm().newPromise();
        settle(scope, promise, reply, convert);
        return promise;
    }

    public static <T> void settle(
            GlobalScope scope, JsPromise promise, CompletableFuture<T> reply, Function<T, Object> convert) {
        scope.sequence()
                .whenDone(
                        reply,
                        value -> scope.deliver(() -> {
                            try {
                                promise.resolve(convert.apply(value));
                            } catch (ScriptException refusal) {
                                promise.reject(refusal);
                            }
                        }),
                        lost -> scope.deliver(() -> promise.reject(DomException.abort("The service has gone."))));
    }

    /** For the many methods that resolve with undefined when they find nothing. */
    public static Object orUndefined(Optional<?> value) {
        return value.isPresent() ? value.get() : JsNullish.UNDEFINED;
    }
}
