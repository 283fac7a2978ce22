package dev.cutaway.internal.renderer.bindings;

import org.jspecify.annotations.Nullable;

/**
 * A promise that Java settles, made by {@link Realm#newPromise}. Only the first outcome counts.
 * Reactions run at once if no script is running, so settle it from a task of its scope.
 */
public interface JsPromise extends JsConvertible {
    /** Fulfils the promise with a value that {@link Realm#toJs} converts. */
    void resolve(@Nullable Object value);

    /** Rejects the promise, usually with a {@link ScriptException}. */
    void reject(@Nullable Object reason);

    /** Keeps a rejection from being reported as unhandled. */
    void markHandled();

    static JsPromise resolved(Realm realm, @Nullable Object value) {
        JsPromise promise = realm.newPromise();
        promise.resolve(value);
        return promise;
    }

    static JsPromise rejected(Realm realm, @Nullable Object reason) {
        JsPromise promise = realm.newPromise();
        promise.reject(reason);
        return promise;
    }
}
