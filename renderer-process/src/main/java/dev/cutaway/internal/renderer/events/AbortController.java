package dev.cutaway.internal.renderer.events;

import dev.cutaway.internal.renderer.script.JsValue;
import dev.cutaway.internal.renderer.script.PlatformObject;
import dev.cutaway.internal.renderer.script.Realm;
import dev.cutaway.internal.renderer.script.idl.Constructor;
import dev.cutaway.internal.renderer.script.idl.Exposure;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import java.util.Optional;

/** The <a href="https://dom.spec.whatwg.org/#interface-abortcontroller">owner</a> of a signal. */
@WebInterface(value = "AbortController", exposed = Exposure.EVERYWHERE)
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
