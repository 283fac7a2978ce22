package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.function.Consumer;

/** An event that lasts until the promises given to it have settled: https://w3c.github.io/ServiceWorker/#extendableevent-interface */
@WebInterface("ExtendableEvent")
public class ExtendableEvent extends Event {
    private Consumer<Boolean> onEnd = succeeded -> {};
    private int holds;
    private boolean failed;

    ExtendableEvent(String type, EventInit init) {
        super(type, init);
    }

    @Constructor
    ExtendableEvent(String type, Dictionary init) {
        super(type, init);
    }

    final void dispatchAt(GlobalScope scope, Consumer<Boolean> ended) {
        onEnd = ended;
        Runnable dispatched = hold();
        scope.dispatch(this);
        didDispatch();
        dispatched.run();
    }

    /** The listeners have run, and the event can still be held. */
    void didDispatch() {}

    @Operation
    final void waitUntil(Realm realm, JsValue promise) {
        if (holds == 0) {
            throw DomException.invalidState(
                    "The event handler is already finished and no extend lifetime promises are outstanding.");
        }
        holds++;
        // Released a microtask later, so that a reaction to this promise may still extend the event.
        realm.await(promise, value -> realm.queueMicrotask(this::release), reason -> {
            failed = true;
            realm.queueMicrotask(this::release);
        });
    }

    /** Keeps the event going until the result is run. */
    final Runnable hold() {
        holds++;
        return this::release;
    }

    private void release() {
        if (--holds == 0) {
            onEnd.accept(!failed);
        }
    }
}
