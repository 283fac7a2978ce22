package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** Reports a rejected promise that nothing handles. */
@WebInterface("PromiseRejectionEvent")
public final class PromiseRejectionEvent extends Event {
    private final JsValue promise;
    private final JsValue reason;

    public PromiseRejectionEvent(String type, EventInit init, JsValue promise, JsValue reason) {
        super(type, init);
        this.promise = promise;
        this.reason = reason;
    }

    @Constructor
    PromiseRejectionEvent(String type, Dictionary init) {
        this(
                type,
                EventInit.of(init),
                init.value("promise").orElse(JsNullish.UNDEFINED),
                init.value("reason").orElse(JsNullish.UNDEFINED));
    }

    @Getter
    JsValue promise() {
        return promise;
    }

    @Getter
    JsValue reason() {
        return reason;
    }
}
