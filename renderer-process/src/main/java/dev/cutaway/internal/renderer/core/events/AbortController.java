package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Optional;

/** The <a href="https://dom.spec.whatwg.org/#interface-abortcontroller">owner</a> of a signal. */
@WebInterface("AbortController")
final class AbortController extends PlatformObject {
    private final AbortSignal signal = new AbortSignal();

    @Constructor
    AbortController() {}

    @Getter
    AbortSignal signal() {
        return signal;
    }

    @Operation
    void abort(Realm realm, Optional<JsValue> reason) {
        signal.abort(realm, reason);
    }
}
