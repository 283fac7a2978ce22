package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#navigation-api-method-tracker">two promises</a> of one call of a {@link Navigation} method, and what it passed. */
final class MethodTracker {
    private final Realm realm;
    private final JsPromise committed;
    private final JsPromise finished;
    private final Optional<JsValue> info;
    private final Optional<byte[]> state;
    private @Nullable NavigationHistoryEntry entry;

    MethodTracker(Realm realm, Optional<JsValue> info, Optional<byte[]> state) {
        this.realm = realm;
        this.info = info;
        this.state = state;
        committed = realm.newPromise();
        finished = realm.newPromise();
        // A page that waits only for the commit has not overlooked an error.
        finished.markHandled();
    }

    static JsObject earlyError(Realm realm, ScriptException exception) {
        JsValue error = exception.toJs(realm);
        return result(realm, JsPromise.rejected(realm, error), JsPromise.rejected(realm, error));
    }

    JsObject result() {
        return result(realm, committed, finished);
    }

    private static JsObject result(Realm realm, JsPromise committed, JsPromise finished) {
        JsObject result = realm.newObject();
        result.define("committed", committed);
        result.define("finished", finished);
        return result;
    }

    Optional<JsValue> info() {
        return info;
    }

    Optional<byte[]> state() {
        return state;
    }

    void didCommit(NavigationHistoryEntry committedTo) {
        entry = committedTo;
        committed.resolve(committedTo);
    }

    void didFinish() {
        finished.resolve(entry);
    }

    void didFail(JsValue error) {
        realm.runAsScript(() -> {
            committed.reject(error);
            finished.reject(error);
        });
    }
}
