package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import com.oracle.truffle.js.runtime.objects.PromiseCapabilityRecord;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import org.jspecify.annotations.Nullable;

/** A promise with the functions that settle it. */
record GraalPromise(GraalRealm realm, PromiseCapabilityRecord capability) implements JsPromise {
    @Override
    public void resolve(@Nullable Object value) {
        settle(capability.getResolve(), value);
    }

    @Override
    public void reject(@Nullable Object reason) {
        settle(capability.getReject(), reason);
    }

    private void settle(Object function, @Nullable Object value) {
        realm.run(() -> JSRuntime.call(function, Undefined.instance, new Object[] {realm.raw(value)}));
    }

    @Override
    public void markHandled() {
        ((JSPromiseObject) capability.getPromise()).setIsHandled(true);
    }

    @Override
    public JsValue toJs(Realm asking) {
        return realm.wrap(capability.getPromise());
    }
}
