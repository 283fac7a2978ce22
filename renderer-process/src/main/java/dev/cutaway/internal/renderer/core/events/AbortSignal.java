package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells an operation to <a href="https://dom.spec.whatwg.org/#interface-AbortSignal">stop</a>. */
@WebInterface(value = "AbortSignal", handlers = "abort")
public final class AbortSignal extends EventTarget {
    private final List<Runnable> algorithms = new ArrayList<>();
    private JsValue reason = JsNullish.UNDEFINED;

    @Operation("abort")
    static AbortSignal alreadyAborted(Realm realm, Optional<JsValue> reason) {
        AbortSignal signal = new AbortSignal();
        signal.abort(realm, reason);
        return signal;
    }

    /** A signal that follows whichever of these is aborted first. */
    @Operation
    public static AbortSignal any(List<AbortSignal> signals) {
        AbortSignal follower = new AbortSignal();
        for (AbortSignal signal : signals) {
            if (signal.aborted()) {
                follower.abort(signal.reason);
            } else {
                signal.onAbort(() -> follower.abort(signal.reason));
            }
        }
        return follower;
    }

    @Getter
    public boolean aborted() {
        return !reason.isUndefined();
    }

    @Getter
    public JsValue reason() {
        return reason;
    }

    @Operation
    public void throwIfAborted() {
        if (aborted()) {
            throw new ThrownValue(reason);
        }
    }

    /** Runs the algorithm if the signal is aborted from now on. */
    public void onAbort(Runnable algorithm) {
        algorithms.add(algorithm);
    }

    void abort(Realm realm, Optional<JsValue> reason) {
        abort(reason.orElseGet(
                () -> DomException.abort("signal is aborted without reason").toJs(realm)));
    }

    public void abort(JsValue reason) {
        if (!aborted()) {
            this.reason = reason;
            List.copyOf(algorithms).forEach(Runnable::run);
            algorithms.clear();
            fire("abort");
        }
    }
}
